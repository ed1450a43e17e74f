import type { Occasion } from "./cards";
import { intervalOf, sellablePrice } from "./catalog";
import { collect } from "./collection";
import { issueInvoice, openInvoicesOf } from "./invoices";
import { buildLine } from "./lines";
import type { Engine, Invoice, Item, Line, Subscription } from "./model";
import { Refusal } from "./refusal";
import { changeSubscription, liveSubscription } from "./subscriptions";
import { periodFrom } from "./time";

/** Starts the next period at the present moment, and bills it. The period moves on before the card is tried. */
export function renew(engine: Engine, subscription: Subscription): void {
  const { priceId, quantity } = subscription.nextItem ?? subscription;
  const interval = intervalOf(engine, priceId);
  const now = engine.now();
  const anchor = now === subscription.period.end ? subscription.anchor : now;
  const period = periodFrom(anchor, now, interval);
  const line = buildLine(engine, { priceId, quantity }, { kind: "full", taxed: subscription.taxed, period });
  const invoice = bill(engine, subscription, { reason: "renewal", lines: [line], closes: subscription.period });
  changeSubscription(engine, subscription.id, {
    priceId,
    quantity,
    anchor,
    period,
    status: standing(engine, subscription),
    nextItem: null,
    pausedAt: null,
    latestInvoiceId: invoice.id,
  });
  collect(engine, invoice.id, "off_session");
}

/** Inside the paid period it carries on; after it, a new period starts now. */
export function resumeSubscription(engine: Engine, id: string): void {
  const subscription = liveSubscription(engine, id);
  if (subscription.status !== "paused") throw new Refusal("Only a paused subscription can be resumed.");
  if (subscription.period.end <= engine.now()) renew(engine, subscription);
  else changeSubscription(engine, id, { status: standing(engine, subscription), pausedAt: null });
}

/** Switches now and bills the difference. Another interval starts a new period. A trial switches for free. */
export function changePlan(engine: Engine, id: string, item: Item, occasion: Occasion): void {
  const subscription = changeable(engine, id, item);
  if (subscription.status === "trialing") {
    changeSubscription(engine, id, { ...item, nextItem: null });
    return;
  }
  const { taxed } = subscription;
  const now = engine.now();
  const interval = intervalOf(engine, item.priceId);
  const restarts = interval !== intervalOf(engine, subscription.priceId);
  const period = restarts ? periodFrom(now, now, interval) : subscription.period;
  const lines: Line[] = [
    buildLine(engine, subscription, { kind: "unused_time", taxed, period: subscription.period, from: now }),
    buildLine(engine, item, { kind: "remaining_time", taxed, period, from: now }),
  ];
  const invoice = bill(engine, subscription, { reason: "adjustment", lines, closes: null });
  const anchor = restarts ? now : subscription.anchor;
  changeSubscription(engine, id, { ...item, anchor, period, nextItem: null, latestInvoiceId: invoice.id });
  collect(engine, invoice.id, occasion);
}

/** Switches at the end of the period; null withdraws the change. */
export function deferPlanChange(engine: Engine, id: string, item: Item | null): void {
  if (item) changeable(engine, id, item);
  changeSubscription(engine, liveSubscription(engine, id).id, { nextItem: item });
}

function changeable(engine: Engine, id: string, item: Item): Subscription {
  const subscription = liveSubscription(engine, id);
  if (subscription.status === "paused") throw new Refusal("Resume the subscription before changing its plan.");
  if (item.priceId === subscription.priceId && item.quantity === subscription.quantity) {
    throw new Refusal("The subscription already has that price and quantity.");
  }
  const price = sellablePrice(engine, item);
  intervalOf(engine, price.id);
  if (price.currency !== engine.prices.get(subscription.priceId).currency) {
    throw new Refusal("A subscription cannot change its currency.");
  }
  return subscription;
}

function standing(engine: Engine, subscription: Subscription): "active" | "past_due" {
  return openInvoicesOf(engine, subscription).some((invoice) => invoice.failures > 0) ? "past_due" : "active";
}

function bill(
  engine: Engine,
  subscription: Subscription,
  draft: Pick<Invoice, "reason" | "lines" | "closes">,
): Invoice {
  const { id, customerId, taxed, metadata } = subscription;
  return issueInvoice(engine, { ...draft, customerId, taxed, subscriptionId: id, subscriptionMetadata: metadata });
}
