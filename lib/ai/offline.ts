import { hash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { crc32, deflateSync } from "node:zlib";
import type { ImageModel, LanguageModel } from "ai";
import { estimateTokens } from "./cost";

/** Stand-ins that need no key or network, so that the pages and their billing can be tried. They think of nothing. */

type TextModel = Extract<LanguageModel, { specificationVersion: "v4" }>;
type Streamed = Awaited<ReturnType<TextModel["doStream"]>>["stream"] extends ReadableStream<infer Part> ? Part : never;

const WORD_MS = 20;

/** Says `preface`, and then repeats the question. */
export function offlineText(preface: string): TextModel {
  async function* parts({
    prompt,
    abortSignal,
    maxOutputTokens = 1000,
  }: Parameters<TextModel["doStream"]>[0]): AsyncGenerator<Streamed> {
    const said = prompt.map(({ content }) =>
      typeof content === "string" ? content : content.map((part) => (part.type === "text" ? part.text : "")).join(""),
    );
    const answer = `${preface}\n\n${said.at(-1)}`.slice(0, maxOutputTokens);
    yield { type: "text-start", id: "answer" };
    for (const delta of answer.split(/(?<=\s)/)) {
      await sleep(WORD_MS, undefined, { signal: abortSignal });
      yield { type: "text-delta", id: "answer", delta };
    }
    yield { type: "text-end", id: "answer" };
    const [input, output] = [estimateTokens(said.join("")), estimateTokens(answer)];
    yield {
      type: "finish",
      finishReason: { unified: "stop", raw: undefined },
      usage: {
        inputTokens: { total: input, noCache: input, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: output, text: output, reasoning: 0 },
      },
    };
  }
  return {
    specificationVersion: "v4",
    provider: "offline",
    modelId: "echo",
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error("The offline model only streams.")),
    doStream: async (options) => ({ stream: streamOf(parts(options)) }),
  };
}

function streamOf<Part>(parts: AsyncGenerator<Part>): ReadableStream<Part> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await parts.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

const SIDE = 256;

/** A PNG whose four corners take their colours from the prompt. */
function gradient(prompt: string): Uint8Array {
  const corners = hash("sha256", prompt, "buffer");
  const mix = (a: number, b: number, at: number): number => a + ((b - a) * at) / SIDE;
  const stride = SIDE * 3 + 1;
  const rows = Buffer.alloc(SIDE * stride).map((_, index) => {
    const [y, byte] = [Math.floor(index / stride), (index % stride) - 1];
    const colour = (corner: number): number => corners[corner * 3 + (byte % 3)] ?? 0;
    return byte < 0 ? 0 : mix(mix(colour(0), colour(1), byte / 3), mix(colour(2), colour(3), byte / 3), y);
  });
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (type: string, data: Uint8Array): Buffer => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([word(SIDE), word(SIDE), Buffer.from([8, 2, 0, 0, 0])])),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

export const offlineImage: ImageModel = {
  specificationVersion: "v4",
  provider: "offline",
  modelId: "gradient",
  maxImagesPerCall: 1,
  doGenerate: async ({ prompt }) => ({
    images: [gradient(prompt ?? "")],
    warnings: [],
    response: { timestamp: new Date(), modelId: "gradient", headers: undefined },
  }),
};
