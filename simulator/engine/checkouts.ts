import { acceptCard } from "./cards";
import { sellablePrice } from "./catalog";
import { collect } from "./collection";
import { afterUse, usableDiscount } from "./discounts";
import { issueInvoice } from "./invoices";
import { buildLine, mainLine, totalsOf } from "./lines";
import type { Checkout, Engine, Invoice, Line, Period } from "./model";
import { Refusal } from "./refusal";
import { changeSubscription } from "./subscriptions";
import { DAY, periodFrom } from "./time";

const TRIAL_WARNING = 3 * DAY;

type Order = Omit<Checkout, "id" | "createdAt" | "expiresAt" | "status" | "subscriptionId" | "invoiceId">;

export function createCheckout(engine: Engine, order: Order, expiresAt: number = engine.now() + DAY): Checkout {
  const prices = order.items.map((item) => sellablePrice(engine, item));
  if (new Set(prices.map((price) => price.currency)).size !== 1) throw new Refusal("All items need the same currency.");
  if (prices.filter((price) => price.interval).length > 1) {
    throw new Refusal("The simulator supports one recurring price per checkout.");
  }
  if (order.discountId) usableDiscount(engine, order.discountId);
  return engine.checkouts.put({
    ...order,
    id: engine.newId("checkout"),
    createdAt: engine.now(),
    expiresAt,
    status: "open",
    subscriptionId: null,
    invoiceId: null,
  });
}

/** What paying now would bill. */
export function checkoutLines(engine: Engine, { items, trialDays, taxed, discountId }: Checkout): Line[] {
  const now = engine.now();
  return items.map((item) => {
    const { interval } = engine.prices.get(item.priceId);
    if (!interval) return buildLine(engine, item, { kind: "full", taxed, discountId, period: null });
    if (trialDays === 0)
      return buildLine(engine, item, { kind: "full", taxed, discountId, period: periodFrom(now, now, interval) });
    return buildLine(engine, item, { kind: "trial", taxed, period: { start: now, end: now + trialDays * DAY } });
  });
}

/** A subscription may cost nothing today, but saves a card for its renewals. */
export function needsCard(engine: Engine, checkout: Checkout): boolean {
  const lines = checkoutLines(engine, checkout);
  return mainLine(lines).period !== null || totalsOf(engine, lines).total > 0;
}

export function expireCheckout(engine: Engine, id: string): Checkout {
  const checkout = engine.checkouts.update(openCheckout(engine, id).id, { status: "expired" });
  engine.emit({ type: "checkout.expired", checkout });
  return checkout;
}

export function payCheckout(engine: Engine, id: string, typedCard: string): Invoice {
  const checkout = openCheckout(engine, id);
  const { customerId, taxed, subscriptionMetadata } = checkout;
  const lines = checkoutLines(engine, checkout);
  const main = mainLine(lines);
  const card = needsCard(engine, checkout) ? acceptCard(typedCard) : undefined;
  const { discountId } = checkout;
  if (discountId) engine.discounts.update(discountId, { used: usableDiscount(engine, discountId).used + 1 });
  // A one-time purchase leaves alone the card that the customer's subscription is charged to.
  if (card && main.period) engine.customers.update(customerId, { card });

  const subscriptionId = main.period ? engine.newId("subscription") : null;
  const reason = main.kind === "trial" ? "trial" : main.period ? "subscription_start" : "purchase";
  const draft = { customerId, subscriptionId, checkoutId: id, lines, taxed, subscriptionMetadata };
  const invoice = issueInvoice(engine, { ...draft, reason });
  const completed = engine.checkouts.update(id, { status: "complete", subscriptionId, invoiceId: invoice.id });
  if (subscriptionId && main.period) startSubscription(engine, subscriptionId, invoice, main.period, discountId);

  const outcome = collect(engine, invoice.id, "checkout", card);
  // Providers do not make a subscriber wait for the bank, which is why `active` never proves a payment.
  if (outcome === "processing" && subscriptionId && reason !== "trial") {
    changeSubscription(engine, subscriptionId, { status: "active" });
  }
  engine.emit({ type: "checkout.completed", checkout: completed });
  return engine.invoices.get(invoice.id);
}

function openCheckout(engine: Engine, id: string): Checkout {
  const checkout = engine.checkouts.get(id);
  if (checkout.status !== "open") throw new Refusal(`This checkout is already ${checkout.status}.`);
  return checkout;
}

function startSubscription(
  engine: Engine,
  id: string,
  invoice: Invoice,
  period: Period,
  discountId: string | undefined,
): void {
  const { priceId, quantity } = mainLine(invoice.lines);
  const trial = invoice.reason === "trial" ? period : null;
  const subscription = engine.subscriptions.put({
    id,
    createdAt: engine.now(),
    customerId: invoice.customerId,
    priceId,
    quantity,
    status: trial ? "trialing" : invoice.due > 0 ? "incomplete" : "active",
    anchor: trial ? trial.end : period.start,
    period,
    trial,
    trialWarningAt: trial && Math.max(trial.start, trial.end - TRIAL_WARNING),
    cancellation: null,
    ended: null,
    pausedAt: null,
    pausesWithPeriod: false,
    unused: null,
    pending: null,
    nextItem: null,
    discountId: trial ? discountId : afterUse(engine, discountId),
    taxed: invoice.taxed,
    latestInvoiceId: invoice.id,
    metadata: invoice.subscriptionMetadata,
  });
  engine.emit({ type: "subscription.created", subscription });
}
