import "server-only";
import { log } from "@/config/log";
import { now } from "../../model/clock";
import { describeError } from "../../model/errors";
import type { NextCharge } from "../../model/views";
import { heldSubscriptions } from "../../rules/held";
import { readFacts } from "../../store/account";
import { type Code, codeInForce } from "./code";
import { amountOf, costOf, prorate } from "./estimate";
import { findManaged } from "./manage";

/** The provider's own figure. Where it gives none, is down, or does not know of a pending change yet, an estimate. */
export async function getNextCharge(accountId: string): Promise<NextCharge | null> {
  const [held] = heldSubscriptions(await readFacts(accountId), now());
  if (!held) return null;
  const { periodEnd, cancelAt, pauseAt } = held.subscription;
  const running = held.status === "active" || held.status === "trialing";
  if (!running || !periodEnd || pauseAt || (cancelAt && cancelAt <= periodEnd)) return null;

  const next = held.pending ?? held;
  const swapAt = held.deferred?.swapAt;
  const early = swapAt && next.price.interval !== held.price.interval ? new Date(Math.max(+swapAt, +now())) : null;
  const date = (early ?? periodEnd).toISOString();
  let code: Code | null = null;
  try {
    const managed = await findManaged(accountId);
    if (!managed) return null;
    const { provider, subscribed } = managed;
    code = managed.code?.recurring || held.status === "trialing" ? managed.code : null;
    const charge = swapAt ? null : await provider.adapter.nextCharge?.(subscribed);
    if (charge) return { ...charge, date, estimated: false };
    code = await codeInForce(provider, subscribed, code);
  } catch (error) {
    log.warn(`The next charge of ${held.subscription.id} could not be read: ${describeError(error)}`);
  }
  const cost = costOf(held, next, code);
  const amount = early ? prorate(held, costOf(held, held, code), cost, early) : amountOf(cost);
  return { amount, currency: held.price.currency, date, estimated: true };
}
