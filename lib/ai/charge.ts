import "server-only";
import { transaction } from "@/db";
import { createId } from "@/db/ids";
import { aiCalls } from "@/db/schema";
import { AppError } from "@/lib/errors";
import { type RateLimit, requireRate } from "@/lib/rate-limit";
import type { Billing } from "@/payment";
import { creditsFor } from "./cost";

/** For each workspace. A call that fails costs no credits, so credits alone are no limit. */
const RATE: RateLimit = { window: 60, max: 30 };

type Call = Pick<typeof aiCalls.$inferInsert, "model" | "outcome" | "inputTokens" | "outputTokens" | "costMicros">;

export interface Charge {
  /** Spends what the call cost and stores that cost, together. Gives the credits. */
  settle(call: Call): Promise<number>;
  /** Frees the credits, and gives the error to throw. */
  fail(cause: unknown): Promise<AppError>;
}

/** Reserves the most that a call can cost. */
export async function openCharge(billing: Billing, reason: "assistant" | "image", mostMicros: number): Promise<Charge> {
  const { accountId } = billing;
  const id = createId("ai");
  await requireRate(`ai:${accountId}`, RATE);
  await billing.reserveCredits({ idempotencyKey: id, amount: creditsFor(mostMicros) });
  return {
    settle: (call) =>
      transaction(async (tx) => {
        const { spent } = await billing.settleCredits({
          idempotencyKey: id,
          amount: creditsFor(call.costMicros),
          reason,
          tx,
        });
        await tx.insert(aiCalls).values({ ...call, id, accountId, credits: spent });
        return spent;
      }),
    async fail(cause) {
      await billing.releaseCredits({ idempotencyKey: id });
      return new AppError("ai_failed", {}, { cause });
    },
  };
}
