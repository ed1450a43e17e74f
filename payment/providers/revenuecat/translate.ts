import { currencyExponent } from "@/config/money";
import type { Fact, Lookup, Owner, ReversalFact, SubscriptionFact, Translation } from "../../model/facts";
import { item, payment, translation } from "../facts";
import { withinMillisecond } from "../moments";
import { parsePayload } from "../parse";
import {
  envelopeSchema,
  type Purchase,
  purchaseSchema,
  type Subscriber,
  type Subscription,
  transferSchema,
} from "./schemas";

const SALES = ["INITIAL_PURCHASE", "RENEWAL", "NON_RENEWING_PURCHASE"];
const CHANGES = [
  "CANCELLATION",
  "UNCANCELLATION",
  "BILLING_ISSUE",
  "EXPIRATION",
  "PRODUCT_CHANGE",
  "SUBSCRIPTION_PAUSED",
  "SUBSCRIPTION_EXTENDED",
  "REFUND_REVERSED",
];

/** Money comes from the event. Its time does not order what happened, so the subscriptions are always read. */
export function translate(payload: unknown): Translation {
  const { event } = parsePayload(envelopeSchema, payload, "the RevenueCat event");
  const what = `RevenueCat's ${event.type}`;
  const holdings = (id: string): Lookup => ({ kind: "holdings", id });
  if (event.type === "TRANSFER") {
    const { transferred_from, transferred_to } = parsePayload(transferSchema, event, what);
    return translation([], ...[...transferred_from, ...transferred_to].map(holdings));
  }
  if (![...SALES, ...CHANGES].includes(event.type)) return translation([]);
  const purchase = parsePayload(purchaseSchema, event, what);
  return translation(moneyOf(purchase), holdings(purchase.app_user_id));
}

/** An event and a read share no id for a subscription, but a customer has each product once. */
function subscriptionId(product: string, originalUserId: string): string {
  return `${product} ${originalUserId}`;
}

export function userOf(subscription: string): string {
  return subscription.slice(subscription.indexOf(" ") + 1);
}

function minor(amount: number, currency: string): { amount: number; currency: string } {
  return { amount: Math.round(Math.abs(amount) * 10 ** currencyExponent(currency)), currency };
}

function refund(paymentId: string, amount: number, at: Date, status: "succeeded" | "failed"): ReversalFact {
  return {
    kind: "reversal",
    type: "refund",
    status,
    id: `${paymentId}:refund`,
    paymentId,
    amount,
    asOf: withinMillisecond(at),
    createdAt: at,
    requestKey: null,
  };
}

function moneyOf(event: Purchase): Fact[] {
  const { type, store, currency, price, price_in_purchased_currency: local, purchased_at_ms: billedAt } = event;
  if (event.period_type === "TRIAL" || store === "promotional" || event.is_family_share || !event.transaction_id)
    return [];
  const id = `${store}:${event.transaction_id}`;
  // `price` is in dollars. Both may be missing, and the purchase still counts.
  const money = currency && typeof local === "number" ? minor(local, currency) : minor(price ?? 0, "USD");
  if (type === "REFUND_REVERSED") return [refund(id, money.amount, event.event_timestamp_ms, "failed")];
  if (type === "CANCELLATION" && event.cancel_reason === "CUSTOMER_SUPPORT")
    return [refund(id, money.amount, event.event_timestamp_ms, "succeeded")];
  if (!SALES.includes(type)) return [];
  const end = type === "NON_RENEWING_PURCHASE" ? null : (event.expiration_at_ms ?? null);
  return [
    payment({
      ...money,
      id,
      owner: { customerId: event.app_user_id, aliases: [event.original_app_user_id, ...(event.aliases ?? [])] },
      subscriptionId: end && subscriptionId(event.product_id, event.original_app_user_id),
      status: "paid",
      reason: !end ? "purchase" : type === "RENEWAL" ? "renewal" : "subscription_start",
      items: [item(event.product_id, 1, end && billedAt, end)],
      billedAt,
    }),
  ];
}

function subscriptionFact(id: string, product: string, row: Subscription, owner: Owner, now: Date): SubscriptionFact {
  const { expires_date: expires, billing_issues_detected_at: failed } = row;
  const graceEndsAt = failed && row.grace_period_expires_date;
  const until = graceEndsAt && expires && graceEndsAt > expires ? graceEndsAt : expires;
  const ended = until !== null && until <= now;
  const trial = row.period_type === "trial";
  return {
    kind: "subscription",
    id,
    owner,
    asOf: withinMillisecond(now),
    status: ended ? "canceled" : failed ? "past_due" : trial ? "trialing" : "active",
    items: [{ ...item(product, 1, row.purchase_date, expires), unitAmount: null }],
    next: null,
    startedAt: row.original_purchase_date ?? row.purchase_date,
    trialEnd: trial ? expires : null,
    cancelAt: row.unsubscribe_detected_at && !ended ? until : null,
    endedAt: ended ? until : null,
    pauseAt: null,
    graceEndsAt: failed && until,
    revivable: true,
  };
}

/** A read has only each subscription's latest payment. `live` leaves out sandbox purchases, or else real ones. */
export function subscriberFacts(
  userId: string,
  { subscriber, request_date_ms: now }: Subscriber,
  live: boolean,
): Fact[] {
  const owner = { customerId: userId, aliases: [subscriber.original_app_user_id] };
  const facts: Fact[] = [];
  const subscriptionIds: string[] = [];
  for (const [name, row] of Object.entries(subscriber.subscriptions)) {
    if (row.is_sandbox === live) continue;
    // Google Play's events name the base plan as well.
    const product = row.product_plan_identifier ? `${name}:${row.product_plan_identifier}` : name;
    const id = subscriptionId(product, subscriber.original_app_user_id);
    subscriptionIds.push(id);
    facts.push(subscriptionFact(id, product, row, owner, now));
    const free = row.period_type === "trial" || row.store === "promotional" || row.ownership_type === "FAMILY_SHARED";
    if (free || !row.price || !row.store_transaction_id) continue;
    const [paymentId, money, billedAt] = [
      `${row.store}:${row.store_transaction_id}`,
      minor(row.price.amount, row.price.currency),
      row.purchase_date,
    ];
    const reason = +billedAt === row.original_purchase_date?.getTime() ? "subscription_start" : "renewal";
    facts.push(
      payment({
        ...money,
        id: paymentId,
        owner,
        subscriptionId: id,
        status: "paid",
        reason,
        items: [item(product, 1, billedAt, row.expires_date)],
        billedAt,
      }),
    );
    if (row.refunded_at) facts.push(refund(paymentId, money.amount, row.refunded_at, "succeeded"));
  }
  for (const [product, rows] of Object.entries(subscriber.non_subscriptions)) {
    for (const { store, store_transaction_id: id, is_sandbox, price, purchase_date: billedAt } of rows) {
      if (is_sandbox !== live && id && price)
        facts.push(
          payment({
            ...minor(price.amount, price.currency),
            id: `${store}:${id}`,
            owner,
            status: "paid",
            reason: "purchase",
            items: [item(product)],
            billedAt,
          }),
        );
    }
  }
  return [...facts, { kind: "holdings", id: userId, owner, asOf: withinMillisecond(now), subscriptionIds }];
}
