import { isProcessing, openInvoicesOf, voidInvoice } from "./invoices";
import { buildLine } from "./lines";
import type { Engine, Subscription } from "./model";
import { Refusal } from "./refusal";

export function changeSubscription(engine: Engine, id: string, patch: Partial<Subscription>): Subscription {
  const previous = engine.subscriptions.get(id);
  const next = { ...previous, ...patch };
  if (next.cancellation?.withPeriod) next.cancellation = { ...next.cancellation, at: next.period.end };
  const subscription = engine.subscriptions.put(next);
  engine.emit({ type: "subscription.changed", subscription, previous });
  return subscription;
}

export function liveSubscription(engine: Engine, id: string): Subscription {
  const subscription = engine.subscriptions.get(id);
  if (subscription.status === "canceled") throw new Refusal("A canceled subscription cannot be changed.");
  return subscription;
}

/** Its open invoices stay payable, but are no longer retried. */
export function endSubscription(engine: Engine, id: string, reason: "requested" | "payment_failed"): void {
  const subscription = dropPending(engine, liveSubscription(engine, id).id);
  for (const invoice of openInvoicesOf(engine, subscription)) engine.invoices.update(invoice.id, { retryAt: null });
  const at = engine.now();
  const cancellation = subscription.cancellation?.at === at ? subscription.cancellation : null;
  changeSubscription(engine, id, {
    status: "canceled",
    ended: { at, reason },
    cancellation,
    nextItem: null,
    pausedAt: null,
    pausesWithPeriod: false,
  });
}

export function cancelSubscription(engine: Engine, id: string, when: "now" | "period_end" | number): void {
  if (when === "now") {
    endSubscription(engine, id, "requested");
    return;
  }
  const { period } = liveSubscription(engine, id);
  const withPeriod = when === "period_end";
  const at = withPeriod ? period.end : when;
  if (at <= engine.now()) throw new Refusal("That cancellation date has passed. Cancel now instead.");
  changeSubscription(engine, id, {
    cancellation: { at, requestedAt: engine.now(), withPeriod },
    pausesWithPeriod: false,
  });
}

export function uncancelSubscription(engine: Engine, id: string): void {
  if (!liveSubscription(engine, id).cancellation) throw new Refusal("The subscription has no cancellation to undo.");
  changeSubscription(engine, id, { cancellation: null });
}

/** Gives up on a change that was waiting for its payment. */
export function dropPending(engine: Engine, id: string): Subscription {
  const subscription = engine.subscriptions.get(id);
  if (!subscription.pending) return subscription;
  const invoice = engine.invoices.get(subscription.pending.invoiceId);
  if (invoice.status === "open" && !isProcessing(engine, invoice)) voidInvoice(engine, invoice);
  return changeSubscription(engine, id, { pending: null });
}

export function pauseSubscription(
  engine: Engine,
  id: string,
  when: "now" | "now_with_credit" | "period_end" = "now",
): void {
  const subscription = dropPending(engine, liveSubscription(engine, id).id);
  const { status, taxed, discountId, period, pausesWithPeriod } = subscription;
  if (status !== "active" && !pausesWithPeriod) throw new Refusal("Only an active subscription can be paused.");
  const from = engine.now();
  const unused =
    when === "now_with_credit"
      ? buildLine(engine, subscription, { kind: "unused_time", taxed, discountId, period, from })
      : null;
  const paused = { status: "paused", pausedAt: from, pausesWithPeriod: false, unused } as const;
  changeSubscription(engine, id, when === "period_end" ? { pausesWithPeriod: true } : paused);
}
