import type { Occasion } from "./cards";
import { intervalOf, sellablePrice } from "./catalog";
import { collect } from "./collection";
import { afterUse } from "./discounts";
import { isProcessing, issueInvoice, openInvoicesOf } from "./invoices";
import { buildLine } from "./lines";
import type { Charge, Engine, Invoice, Item, Line, Move, Subscription } from "./model";
import { Refusal } from "./refusal";
import { changeSubscription, dropPending, liveSubscription } from "./subscriptions";
import { DAY, periodFrom } from "./time";

const PENDING_LIFETIME = (23 / 24) * DAY;

/** A change with its invoice, which is issued but not collected. */
export interface BilledChange {
  invoice: Invoice;
  patch: Partial<Subscription>;
}

/** Bills the period that begins at `start`. */
export function billRenewal(engine: Engine, subscription: Subscription, start: number): BilledChange {
  const { priceId, quantity } = subscription.nextItem ?? subscription;
  const anchor = start === subscription.period.end ? subscription.anchor : start;
  const period = periodFrom(anchor, start, intervalOf(engine, priceId));
  const { taxed } = subscription;
  const discountId = subscription.nextItem?.dropsDiscount ? undefined : subscription.discountId;
  const line = buildLine(engine, { priceId, quantity }, { kind: "full", taxed, discountId, period });
  const status = standing(engine, subscription);
  const lines = subscription.unused ? [subscription.unused, line] : [line];
  const invoice = bill(engine, subscription, { reason: "renewal", lines, closes: subscription.period });
  return {
    invoice,
    patch: {
      priceId,
      quantity,
      anchor,
      period,
      status,
      nextItem: null,
      pausedAt: null,
      unused: null,
      discountId: afterUse(engine, discountId),
    },
  };
}

/** Bills the difference from `from` on. Another interval starts a new period. */
export function billChange(engine: Engine, id: string, item: Move, from: number): BilledChange {
  const subscription = changeable(engine, id, item);
  const { taxed, discountId } = subscription;
  if (from < subscription.period.start - 999 || from >= subscription.period.end)
    throw new Refusal("The proration date is outside the current period.");
  const patch = swapped(engine, subscription, item, from);
  const lines: Line[] = [
    buildLine(engine, subscription, { kind: "unused_time", taxed, discountId, period: subscription.period, from }),
    buildLine(engine, item, {
      kind: "remaining_time",
      taxed,
      discountId: patch.discountId,
      period: patch.period,
      from,
    }),
  ];
  return { invoice: bill(engine, subscription, { reason: "adjustment", lines, closes: null }), patch };
}

function swapped(
  engine: Engine,
  subscription: Subscription,
  { dropsDiscount, ...item }: Move,
  from: number,
): Item & Pick<Subscription, "anchor" | "period" | "nextItem" | "discountId"> {
  const interval = intervalOf(engine, item.priceId);
  const restarts = subscription.status !== "trialing" && interval !== intervalOf(engine, subscription.priceId);
  const { anchor, period } = restarts ? { anchor: from, period: periodFrom(from, from, interval) } : subscription;
  return { ...item, anchor, period, nextItem: null, discountId: dropsDiscount ? undefined : subscription.discountId };
}

/** The change is made before the card is tried, and stands whatever the answer. */
function applyAndCollect(engine: Engine, id: string, { invoice, patch }: BilledChange, occasion: Occasion): void {
  changeSubscription(engine, id, { ...patch, latestInvoiceId: invoice.id });
  collect(engine, invoice.id, occasion);
}

/** The change is made only once its invoice is paid. */
export function applyWhenPaid(
  engine: Engine,
  id: string,
  billed: () => BilledChange,
  occasion: Occasion,
): Charge["status"] {
  dropPending(engine, id);
  const { invoice, patch } = billed();
  const pending = { invoiceId: invoice.id, patch, expiresAt: engine.now() + PENDING_LIFETIME };
  engine.subscriptions.update(id, { pending, latestInvoiceId: invoice.id });
  const outcome = collect(engine, invoice.id, occasion);
  // It outlasts the bank's answer.
  if (isProcessing(engine, engine.invoices.get(invoice.id)))
    changeSubscription(engine, id, { pending: { ...pending, expiresAt: engine.now() + 7 * DAY } });
  return outcome;
}

/** For a provider that answers a decline with an error. Throwing undoes the change and its invoice. */
export function applyOrRefuse(engine: Engine, id: string, billed: () => BilledChange): void {
  if (applyWhenPaid(engine, id, billed, "off_session") === "declined") throw new Refusal("The card was declined.", 402);
}

export function renew(engine: Engine, { id }: Subscription): void {
  applyAndCollect(engine, id, billRenewal(engine, dropPending(engine, id), engine.now()), "off_session");
}

export function pausedSubscription(engine: Engine, id: string): Subscription {
  const subscription = liveSubscription(engine, id);
  if (subscription.status !== "paused") throw new Refusal("Only a paused subscription can be resumed.");
  return subscription;
}

/** Inside a period that is still paid for it carries on; otherwise a new period starts now. */
export function resumeSubscription(engine: Engine, id: string): void {
  const subscription = pausedSubscription(engine, id);
  if (subscription.unused || subscription.period.end <= engine.now()) renew(engine, subscription);
  else changeSubscription(engine, id, { status: standing(engine, subscription), pausedAt: null });
}

/** Switches now and bills the difference. A trial switches for free. */
export function changePlan(engine: Engine, id: string, item: Move, occasion: Occasion): void {
  if (dropPending(engine, id).status === "trialing") swapUnbilled(engine, id, item);
  else applyAndCollect(engine, id, billChange(engine, id, item, engine.now()), occasion);
}

export function swapUnbilled(engine: Engine, id: string, item: Move): void {
  changeSubscription(engine, id, swapped(engine, changeable(engine, id, item), item, engine.now()));
}

/** Switches at the end of the period; null withdraws the change. */
export function deferPlanChange(engine: Engine, id: string, item: Move | null): void {
  if (item) changeable(engine, id, item);
  const { pending } = liveSubscription(engine, id);
  // It outlasts an earlier change that is still waiting for its payment.
  changeSubscription(engine, id, {
    nextItem: item,
    pending: pending && { ...pending, patch: { ...pending.patch, nextItem: item } },
  });
}

/** A charge outside the plan, to the subscription's card. */
export function chargeOnce(engine: Engine, subscription: Subscription, item: Item): Charge["status"] {
  const lines = [buildLine(engine, item, { kind: "full", taxed: subscription.taxed, period: null })];
  return collect(engine, bill(engine, subscription, { reason: "usage", lines, closes: null }).id, "off_session");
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
