import type { Fact, PaymentStatus, Translation } from "../../model/facts";
import { item, payment, refundTotal, translation } from "../facts";
import { withinMillisecond } from "../moments";
import { parsePayload } from "../parse";
import { eventSchema, type Invoice, type Payment, type Subscription } from "./schemas";

export function translate(payload: unknown): Translation {
  const { id, object } = parsePayload(eventSchema, payload, "the Flowglad event");
  return object === "payment" || object === "subscription" ? translation([], { kind: object, id }) : translation([]);
}

export function subscriptionFacts(row: Subscription): Fact[] {
  // Every customer starts on one of these.
  if (row.isFreePlan || row.status === "credit_trial") return [];
  const { currentBillingPeriodStart: start, currentBillingPeriodEnd: end } = row;
  const running = row.trialEnd && end && row.trialEnd >= end ? "trialing" : "active";
  return [
    {
      kind: "subscription",
      id: row.id,
      owner: { customerId: row.customerId, reference: row.metadata },
      asOf: withinMillisecond(row.updatedAt),
      status: row.status === "cancellation_scheduled" ? running : row.status,
      items: [{ ...item(row.priceId, 1, start, end), unitAmount: null }],
      next: null,
      startedAt: row.startDate,
      trialEnd: row.trialEnd,
      cancelAt: row.status === "canceled" ? null : row.cancelScheduledAt,
      endedAt: row.status === "canceled" ? row.canceledAt : null,
      pauseAt: null,
    },
  ];
}

const STATUSES: Readonly<Record<string, PaymentStatus>> = {
  succeeded: "paid",
  refunded: "paid",
  failed: "failed",
  canceled: "void",
};

/** Each attempt is a payment of its own at Flowglad. Ours is their invoice, which has the one that went through as its charge. */
export function paymentFacts(row: Payment, { invoice, invoiceLineItems }: Invoice): Fact[] {
  const status = STATUSES[row.status] ?? "pending";
  const renewal = invoice.type === "subscription";
  // A decline at checkout is no failed payment: the buyer just tries another card.
  if (!renewal && status === "failed") return [];
  const { billingPeriodStartDate: start, billingPeriodEndDate: end } = invoice;
  const paid = payment({
    id: row.invoiceId,
    chargeId: status === "paid" ? row.id : null,
    owner: { customerId: row.customerId },
    subscriptionId: row.subscriptionId,
    status,
    reason: renewal ? "renewal" : row.subscriptionId ? "subscription_start" : "purchase",
    amount: row.amount,
    tax: row.taxAmount ?? 0,
    currency: row.currency,
    items: invoiceLineItems.flatMap(({ priceId, quantity }) => (priceId ? [item(priceId, quantity, start, end)] : [])),
    billedAt: invoice.invoiceDate,
    paidAt: status === "paid" ? row.chargeDate : null,
    invoiceUrl: row.receiptURL,
  });
  return [paid, ...refundTotal(row.invoiceId, row.refundedAmount, row.refundedAt)];
}
