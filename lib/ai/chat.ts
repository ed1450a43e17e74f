import "server-only";
import { streamText } from "ai";
import { z } from "zod";
import { ai } from "@/config/ai";
import { site } from "@/config/site";
import { type PublicError, toPublicError } from "@/lib/errors";
import type { UserContext } from "@/lib/http/route";
import { keepAlive } from "@/lib/jobs/after-response";
import { openCharge } from "./charge";
import { estimateTokens, textCost } from "./cost";
import { CHAT } from "./limits";
import { textModel } from "./models";

const TIMEOUT_MS = 120_000;

export const chatSchema = z.object({
  messages: z
    .array(z.object({ role: z.enum(["user", "assistant"]), content: z.string().min(1).max(CHAT.characters) }))
    .min(1)
    .max(CHAT.messages),
});

/** One line of JSON in the answer. The last has `credits` or `error`. */
export type ChatLine = { text: string } | { credits: number } | { error: PublicError };

/** Streams an answer. A reader who leaves stops the model, and pays for what was served until then. */
export async function chat(
  { billing, locale }: UserContext,
  { messages }: z.infer<typeof chatSchema>,
  left: AbortSignal,
): Promise<Response> {
  const model = await textModel(locale);
  const { maxOutputTokens } = ai.text;
  const instructions = `You are the assistant of ${site.name}. Answer briefly, in the language of the question.`;
  const estimate = estimateTokens(instructions + messages.map(({ content }) => content).join(""));
  // No token is shorter than a byte, so this is the most that the question can come to.
  const charge = await openCharge(billing, "assistant", textCost(estimate * 4, maxOutputTokens));

  const cancelled = new AbortController();
  const gone = AbortSignal.any([left, cancelled.signal]);
  const abortSignal = AbortSignal.any([gone, AbortSignal.timeout(TIMEOUT_MS)]);

  async function answer(send: (line: ChatLine) => void): Promise<void> {
    let served = "";
    let usage: { inputTokens: number | undefined; outputTokens: number | undefined } | undefined;
    try {
      const { stream } = streamText({
        model,
        instructions,
        messages,
        maxOutputTokens,
        abortSignal,
        maxRetries: 0,
        onError() {},
      });
      for await (const part of stream) {
        if (part.type === "error") throw part.error;
        if (part.type === "finish") usage = part.totalUsage;
        if (part.type !== "text-delta" || gone.aborted) continue;
        served += part.text;
        send({ text: part.text });
      }
      if (!usage || !served) throw new Error("The model gave no whole answer.");
    } catch (cause) {
      if (!gone.aborted) return send({ error: await toPublicError(await charge.fail(cause), locale) });
    }
    const [inputTokens, outputTokens] = [usage?.inputTokens ?? estimate, usage?.outputTokens ?? estimateTokens(served)];
    const call = {
      model: `${ai.text.provider}/${ai.text.model}`,
      inputTokens,
      outputTokens,
      costMicros: textCost(inputTokens, outputTokens),
    };
    send({ credits: await charge.settle({ ...call, outcome: usage ? "completed" : "interrupted" }) });
  }

  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (line: ChatLine): void => {
        if (!cancelled.signal.aborted) controller.enqueue(Buffer.from(`${JSON.stringify(line)}\n`));
      };
      keepAlive(
        answer(send)
          .catch(async (error) => send({ error: await toPublicError(error, locale) }))
          .then(() => cancelled.signal.aborted || controller.close()),
      );
    },
    cancel: () => cancelled.abort(),
  });
  return new Response(body, {
    headers: { "content-type": "application/x-ndjson", "cache-control": "no-store, no-transform" },
  });
}
