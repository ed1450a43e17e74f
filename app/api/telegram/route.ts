import { z } from "zod";
import { readSetting } from "@/config/env";
import { site } from "@/config/site";
import { allowedChats } from "@/lib/alerts/channels";
import { answerQuestion } from "@/lib/alerts/questions";
import { AppError } from "@/lib/errors";
import { publicRoute, readJson } from "@/lib/http/route";
import { requirePart } from "@/lib/parts";
import { equalsAny } from "@/payment";

const updateSchema = z.object({
  message: z.object({ chat: z.object({ id: z.number() }), text: z.string().optional() }).optional(),
});

/** Telegram takes the reply as a call of its own API. Any other chat gets silence. */
export const POST = publicRoute(async (request) => {
  requirePart("alerts");
  const given = request.headers.get("x-telegram-bot-api-secret-token") ?? "";
  if (!(await equalsAny([readSetting("TELEGRAM_WEBHOOK_SECRET") ?? ""], given))) throw new AppError("unauthorized");
  const { message } = await readJson(request, updateSchema, 256 * 1024);
  if (!message?.text || !allowedChats().includes(String(message.chat.id))) return {};
  return {
    method: "sendMessage",
    chat_id: message.chat.id,
    text: await answerQuestion(message.text, site.defaultLocale),
  };
});
