import { listPrices } from "@/config/catalog";
import { currencyExponent } from "@/config/money";
import type { Fact, Owner, SubscriptionFact, Translation } from "../../model/facts";
import { item, payment, translation } from "../facts";
import { atInstant } from "../moments";
import { parsePayload } from "../parse";
import { type Charge, chargeSchema, eventSchema, refundSchema, type Subscription, subscriptionSchema } from "./schemas";

const STATES = [
  "activated",
  "renewed",
  "cancelled",
  "past_due",
  "payment_failed",
  "payment_method_required",
  "upgraded",
  "downgraded",
  "expired",
  "revoked",
].map((name) => `subscription.${name}`);
/** A trial checks the card with this many dollars. */
const VERIFICATION = 2;

/** `checkout.completed` and `subscription.created` also come without a payment, so neither counts. */
export function translate(payload: unknown): Translation {
  const { type, timestamp, data } = parsePayload(eventSchema, payload, "the Recur event");
  const what = `Recur's ${type}`;
  if (STATES.includes(type))
    return translation([subscriptionFact(type, parsePayload(subscriptionSchema, data, what), timestamp)]);
  if (["order.paid", "invoice.paid", "invoice.payment_failed"].includes(type))
    return translation(chargeFacts(type, parsePayload(chargeSchema, data, what), new Date(timestamp)));
  if (type === "invoice.refunded")
    return { ...translation([]), attention: "Recur reported a refund in a form that it does not document." };
  if (type !== "refund.succeeded") return translation([]);

  const refund = parsePayload(refundSchema, data, what);
  const paymentId = refund.invoice_id ?? refund.order_id;
  if (!paymentId) return { ...translation([]), attention: `The refund ${refund.id} names no order or invoice.` };
  const when = { asOf: atInstant(timestamp), createdAt: new Date(timestamp) };
  return translation([
    {
      kind: "reversal",
      type: "refund",
      status: "succeeded",
      id: refund.id,
      paymentId,
      amount: minor(refund),
      requestKey: null,
      ...when,
    },
  ]);
}

/** Whole dollars, by most of Recur's documents. One that is a price of ours only as minor units is taken for those. */
function minor({ amount, currency }: { amount: number; currency: string }): number {
  const scaled = Math.round(amount * 10 ** currencyExponent(currency));
  const isPrice = (value: number): boolean =>
    listPrices().some((price) => price.amount === value && price.currency === currency);
  return isPrice(amount) && !isPrice(scaled) ? amount : scaled;
}

function ownerOf({ customer, metadata }: Subscription | Charge): Owner {
  return { customerId: customer?.external_id ?? undefined, reference: metadata };
}

const STATUSES = {
  pending: "incomplete",
  trial: "trialing",
  trialing: "trialing",
  active: "active",
  past_due: "past_due",
  paused: "paused",
  canceled: "canceled",
  cancelled: "canceled",
  expired: "canceled",
} as const;

function subscriptionFact(type: string, row: Subscription, sentAt: string): SubscriptionFact {
  const at = row.updated_at ?? sentAt;
  const status = type === "subscription.expired" || type === "subscription.revoked" ? "canceled" : STATUSES[row.status];
  return {
    kind: "subscription",
    id: row.id,
    owner: ownerOf(row),
    asOf: atInstant(at),
    status,
    items: [{ ...item(row.product_id, 1, row.current_period_start, row.current_period_end), unitAmount: null }],
    next: null,
    startedAt: row.created_at,
    trialEnd: row.trial_ends_at,
    // Only the event's name says that it will end. Its status is still active.
    cancelAt: type === "subscription.cancelled" && status !== "canceled" ? row.current_period_end : null,
    endedAt: status === "canceled" ? new Date(at) : null,
    pauseAt: null,
  };
}

function chargeFacts(type: string, row: Charge, sentAt: Date): Fact[] {
  const isOrder = type === "order.paid";
  // The order has the first payment, which may come as an invoice too.
  const echo = !isOrder && (row.billing_reason === "subscription_create" || row.billing_reason === "purchase");
  if (echo || (isOrder && row.amount <= VERIFICATION)) return [];
  const first = row.subscription_id ? "subscription_start" : "purchase";
  const paid = type !== "invoice.payment_failed";
  return [
    payment({
      id: row.id,
      owner: ownerOf(row),
      subscriptionId: row.subscription_id ?? null,
      status: paid ? "paid" : "failed",
      reason: isOrder ? first : row.billing_reason === "subscription_update" ? "adjustment" : "renewal",
      amount: minor(row),
      currency: row.currency,
      items: row.product_id ? [item(row.product_id, 1, row.period_start, row.period_end)] : [],
      billedAt: row.created_at ?? sentAt,
      paidAt: paid ? sentAt : null,
    }),
  ];
}
