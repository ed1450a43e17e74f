import { chat, chatSchema } from "@/lib/ai/chat";
import { CHAT } from "@/lib/ai/limits";
import { partRoute, readJson, userRoute } from "@/lib/http/route";

export const maxDuration = 150;

export const POST = partRoute(
  "ai",
  userRoute(async (context, request) => chat(context, await readJson(request, chatSchema, CHAT.bytes), request.signal)),
);
