import { Hono } from "hono";
import { z } from "zod";
import type { Commands } from "./commands";
import { Refusal } from "./engine/refusal";

/** The commands over HTTP, for the command line. */
export function controlApi(commands: Commands): Hono {
  const api = new Hono();

  function command<T>(name: string, schema: z.ZodType<T>, run: (input: T) => Promise<object>): void {
    api.post(`/control/${name}`, async (c) => {
      const input = schema.safeParse(await c.req.json().catch(() => undefined));
      if (!input.success) return c.json({ error: z.prettifyError(input.error) }, 400);
      try {
        return c.json(await run(input.data));
      } catch (error) {
        if (error instanceof Refusal) return c.json({ error: error.message }, 400);
        throw error;
      }
    });
  }

  command("pay", z.object({ email: z.string(), card: z.string().optional() }), ({ email, card }) =>
    commands.pay(email, { card }),
  );
  command("advance", z.object({ duration: z.string() }), ({ duration }) => commands.advance(duration));
  const email = z.string();
  const probability = z.number().min(0).max(1).optional();
  command("card", z.object({ email, card: z.string() }), (input) => commands.setCard(input.email, input.card));
  command(
    "refund",
    z.object({ email, amount: z.int().optional(), outcome: z.enum(["succeeded", "pending", "failed"]).optional() }),
    (input) => commands.refund(input.email, input),
  );
  command("dispute", z.object({ email, outcome: z.enum(["won", "lost"]).optional() }), (input) =>
    commands.dispute(input.email, input),
  );
  command("store", z.object({ email, product: z.string(), card: z.string().optional() }), (input) =>
    commands.store(input.email, input.product, input),
  );
  command(
    "stock",
    z.object({
      provider: z.string(),
      slug: z.string(),
      product: z.object({ name: z.string() }),
      amount: z.int(),
      currency: z.string(),
      interval: z.enum(["month", "year"]).nullable(),
      trialDays: z.int(),
    }),
    ({ provider, product, ...terms }) => commands.stock(provider, { ...terms, ...product }),
  );
  command(
    "chaos",
    z.object({
      duplicate: probability,
      drop: probability,
      shuffle: z.boolean().optional(),
      giveUp: z.boolean().optional(),
    }),
    commands.chaos,
  );
  return api;
}
