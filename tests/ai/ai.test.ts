import { createServer } from "node:http";
import { eq } from "drizzle-orm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ai } from "@/config/ai";
import { db } from "@/db";
import { aiCalls } from "@/db/schema";
import { createImage } from "@/lib/ai/image";
import { listen } from "../support/app-server";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();
const events = (...items) => items.map((item) => `data: ${JSON.stringify(item)}\n\n`).join("");
const PNG = Buffer.from("89504e470d0a1a0a", "hex");

/** Each service's reply, in the format of its API. Every answer is "Hello", for 1,000 tokens in and 400 out. */
const replies = (url) => ({
  "/chat/completions": `${events(
    { id: "c", choices: [{ index: 0, delta: { role: "assistant", content: "Hello" } }] },
    {
      id: "c",
      choices: [{ index: 0, delta: {}, finish_reason: "stop" }],
      usage: { prompt_tokens: 1000, completion_tokens: 400, total_tokens: 1400 },
    },
  )}data: [DONE]\n\n`,
  "/messages": events(
    { type: "message_start", message: { id: "m", model: "m", usage: { input_tokens: 1000 } } },
    { type: "content_block_start", index: 0, content_block: { type: "text", text: "" } },
    { type: "content_block_delta", index: 0, delta: { type: "text_delta", text: "Hello" } },
    { type: "content_block_stop", index: 0 },
    { type: "message_delta", delta: { stop_reason: "end_turn" }, usage: { output_tokens: 400 } },
    { type: "message_stop" },
  ),
  "/models/maker/model/predictions": JSON.stringify({
    id: "p",
    status: "succeeded",
    output: [`${url}/image`],
    urls: { get: `${url}/predictions/p` },
  }),
  "/maker/model": JSON.stringify({ images: [{ url: `${url}/image`, content_type: "image/png" }] }),
  "/image": PNG,
});

let service: { url: string; close(): Promise<void> };
let failing = false;
beforeAll(async () => {
  service = await listen(
    createServer((request, response) => {
      const reply = !failing && replies(service.url)[request.url];
      response.writeHead(reply ? 200 : 500).end(reply || '{"error":{"message":"secret detail"}}');
    }),
  );
  for (const name of ["OPENAI", "ANTHROPIC", "OPENROUTER", "REPLICATE", "FAL"])
    Object.assign(process.env, { [`${name}_API_URL`]: service.url, [`${name}_API_KEY`]: "key" });
  process.env.REPLICATE_API_TOKEN = "key";
});
afterAll(() => service.close());

async function holder(amount = 100) {
  const customer = await world.register();
  await customer.billing.grantCredits({ amount, idempotencyKey: "gift" });
  return Object.assign(customer, {
    credits: async () => (await customer.billing.getState()).credits,
    calls: () => db.select().from(aiCalls).where(eq(aiCalls.accountId, customer.accountId)),
    ask: (content = "Hi") => customer.call("/api/ai/chat", { body: { messages: [{ role: "user", content }] } }),
  });
}

test.each(["openai", "anthropic", "openrouter"])("an answer from %s is paid by its real use", (provider) =>
  withEdit(ai.text, { provider, model: "model" }, async () => {
    const customer = await holder();
    expect((await customer.ask()).body).toBe('{"text":"Hello"}\n{"credits":5}\n');
    expect(await customer.calls()).toMatchObject([{ costMicros: 1000 * 3 + 400 * 15, credits: 5 }]);
    expect(await customer.credits()).toMatchObject({ balance: 95, reserved: 0 });
  }),
);

test.each(["offline", "replicate", "fal"])("an image from %s is paid for", (provider) =>
  withEdit(ai.image, { provider, model: "maker/model" }, async () => {
    const customer = await holder();
    expect((await createImage(customer.billing, "A boat")).url).toMatch(/^data:image\/png;base64,iVBORw0KGgo/);
    expect(await customer.credits()).toMatchObject({ balance: 80, reserved: 0 });
  }),
);

test("a provider that fails costs nothing, and its words stay in the log", async () => {
  const customer = await holder();
  failing = true;
  const { body } = await withEdit(ai.text, { provider: "openai" }, () => customer.ask());
  const image = withEdit(ai.image, { provider: "fal" }, () => createImage(customer.billing, "A boat"));
  await expect(image).rejects.toMatchObject({ code: "ai_failed" });

  expect(JSON.parse(body).error.code).toBe("ai_failed");
  expect(body).not.toContain("secret detail");
  expect(await customer.credits()).toMatchObject({ balance: 100, reserved: 0 });
});

test("without enough credits for the longest answer, nothing is asked", async () => {
  expect(await (await holder(1)).ask()).toMatchObject({ status: 402, body: { error: { need: { kind: "credits" } } } });
});

test("a dropped connection is paid for as far as it was served", async () => {
  const customer = await holder();
  const response = await fetch(`${world.url}/api/ai/chat`, {
    method: "POST",
    headers: { cookie: customer.cookie },
    body: JSON.stringify({ messages: [{ role: "user", content: "word ".repeat(200) }] }),
  });
  const reader = response.body.getReader();
  await reader.read();
  await reader.cancel();

  await expect.poll(customer.calls, { timeout: 20_000 }).toMatchObject([{ outcome: "interrupted" }]);
  const [{ outputTokens, credits }] = await customer.calls();
  expect(outputTokens > 0 && outputTokens < 200).toBe(true);
  expect(await customer.credits()).toMatchObject({ balance: 100 - credits, reserved: 0 });
});
