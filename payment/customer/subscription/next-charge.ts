import "server-only";
import { log } from "@/config/log";
import { now } from "../../model/clock";
import { describeError } from "../../model/errors";
import type { NextCharge } from "../../model/views";
import { heldSubscriptions } from "../../rules/held";
import { readFacts } from "../../store/account";
import { findManaged } from "./manage";

/** The provider's own figure. While the provider is down, or does not know of a pending change yet, the list price. */
export async function getNextCharge(accountId: string): Promise<NextCharge | null> {
  const [held] = heldSubscriptions(await readFacts(accountId), now());
  if (!held) return null;
  const { periodEnd, cancelAt, pauseAt, unitAmount } = held.subscription;
  const running = held.status === "active" || held.status === "trialing";
  if (!running || !periodEnd || pauseAt || (cancelAt && cancelAt <= periodEnd)) return null;

  const date = (held.deferred?.swapAt ?? periodEnd).toISOString();
  try {
    const managed = held.deferred?.swapAt ? undefined : await findManaged(accountId);
    const charge = await managed?.provider.adapter.nextCharge?.(managed.subscribed);
    if (charge) return { ...charge, date, estimated: false };
  } catch (error) {
    log.warn(`The next charge of ${held.subscription.id} could not be read: ${describeError(error)}`);
  }
  const amount = held.pending
    ? held.pending.price.amount * held.pending.quantity
    : (unitAmount ?? held.price.amount) * held.quantity;
  return { amount, currency: held.price.currency, date, estimated: true };
}
