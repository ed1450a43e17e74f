import type { Fact, PaymentFact, PaymentStatus, SubscriptionFact, Translation } from "../../model/facts";
import { item, payment, refundTotal, translation } from "../facts";
import { withinSecond } from "../moments";
import { parsePayload } from "../parse";
import {
  eventSchema,
  type Invoice,
  invoiceSchema,
  type Order,
  orderSchema,
  type Subscription,
  subscriptionSchema,
} from "./schemas";

/** An invoice names no variant or period, so whatever concerns a subscription is read again with all its invoices. */
export function translate(payload: unknown): Translation {
  const { meta, data } = parsePayload(eventSchema, payload, "the Lemon Squeezy event");
  const what = `Lemon Squeezy's ${meta.event_name}`;
  const own = (result: Translation): Translation => ({ ...result, reference: meta.custom_data });
  switch (data.type) {
    case "orders":
      return own(translation(orderFacts(parsePayload(orderSchema, data, what))));
    case "subscriptions": {
      const fact = subscriptionFact(parsePayload(subscriptionSchema, data, what));
      return own(translation([fact], { kind: "subscription", id: fact.id }));
    }
    case "subscription-invoices": {
      const invoice = parsePayload(invoiceSchema, data, what);
      const fact = invoiceFact(invoice, meta.event_name === "subscription_payment_failed");
      const facts = fact.reason === "trial" ? [] : [fact, ...refundsOf(fact.id, invoice)];
      return own(translation(facts, { kind: "subscription", id: invoice.subscription_id }));
    }
    default:
      return translation([]);
  }
}

const STATUSES = {
  on_trial: "trialing",
  active: "active",
  paused: "paused",
  past_due: "past_due",
  unpaid: "unpaid",
  // Only scheduled. It ends as `expired`.
  cancelled: "active",
  expired: "canceled",
} as const;

export function subscriptionFact(row: Subscription): SubscriptionFact {
  // A pause in the mode `free` goes on serving the customer.
  const status = row.status === "paused" && row.pause?.mode === "free" ? "active" : STATUSES[row.status];
  return {
    kind: "subscription",
    id: row.id,
    owner: { customerId: row.customer_id },
    asOf: withinSecond(Math.floor(+row.updated_at / 1000)),
    status,
    items: [{ ...item(row.variant_id, row.first_subscription_item?.quantity, null, row.renews_at), unitAmount: null }],
    next: null,
    startedAt: row.created_at,
    trialEnd: row.trial_ends_at,
    cancelAt: row.status === "cancelled" ? row.ends_at : null,
    endedAt: row.status === "expired" ? row.ends_at : null,
    pauseAt: null,
  };
}

function statusOf(status: string, overdue: boolean): PaymentStatus {
  if (["paid", "refunded", "partial_refund"].includes(status)) return "paid";
  if (status === "pending") return overdue ? "failed" : "pending";
  return "void";
}

function moneyOf(
  row: Order | Invoice,
): Pick<PaymentFact, "owner" | "amount" | "tax" | "discount" | "currency" | "billedAt"> {
  const { customer_id: customerId, total: amount, tax, discount_total: discount, currency, created_at: billedAt } = row;
  return { owner: { customerId }, amount, tax, discount, currency, billedAt };
}

export function refundsOf(paymentId: string, { status, total, refunded_amount, refunded_at }: Order | Invoice): Fact[] {
  return refundTotal(paymentId, refunded_amount ?? (status === "refunded" ? total : 0), refunded_at);
}

// Orders and invoices are numbered apart, so each id says which it is.

export function orderFacts(order: Order): Fact[] {
  const id = `order:${order.id}`;
  const { variant_id, quantity } = order.first_order_item;
  const bought = payment({
    ...moneyOf(order),
    id,
    status: statusOf(order.status, false),
    reason: "purchase",
    items: [item(variant_id, quantity)],
    oneTimeOnly: true,
    invoiceUrl: order.urls.receipt,
  });
  return order.subtotal === 0 ? [] : [bought, ...refundsOf(id, order)];
}

export function invoiceFact(invoice: Invoice, overdue: boolean): PaymentFact {
  const first = invoice.subtotal === 0 ? "trial" : "subscription_start";
  return payment({
    ...moneyOf(invoice),
    id: `invoice:${invoice.id}`,
    subscriptionId: invoice.subscription_id,
    status: statusOf(invoice.status, overdue),
    reason: ({ initial: first, renewal: "renewal", updated: "adjustment" } as const)[invoice.billing_reason],
    items: [],
    invoiceUrl: invoice.urls.invoice_url,
  });
}
