import type { Fact, PaymentFact, PaymentReason, PaymentStatus } from "../../model/facts";
import { earliest } from "../../model/time";
import type { Transaction } from "./schemas";

export function transactionFacts(transaction: Transaction): Fact[] {
  const { id, origin, status } = transaction;
  // A card update lists the plan's items, and buys none of them.
  if (origin === "subscription_payment_method_change" || status === "draft") return [];
  if (origin.startsWith("subscription_")) return [paymentFact(transaction)];

  // A checkout is its transaction. A decline there is no failed payment: the buyer just tries another card.
  if (status === "canceled") return [{ kind: "checkout", id, status: "expired" }];
  if (status === "completed") return [{ kind: "checkout", id, status: "completed" }, paymentFact(transaction)];
  return status === "paid" ? [paymentFact(transaction)] : [];
}

function paymentFact(transaction: Transaction): PaymentFact {
  const { details, payments } = transaction;
  const fromCheckout = !transaction.origin.startsWith("subscription_");
  const failedAttempts = fromCheckout
    ? 0
    : payments.filter(({ status }) => status === "error" || status === "action_required").length;
  const status = statusOf(transaction, failedAttempts);
  const billedAt = transaction.billedAt ?? transaction.createdAt;
  const credited = [...transaction.items, ...details.lineItems].filter(({ quantity }) => quantity < 0);
  return {
    kind: "payment",
    id: transaction.id,
    owner: {
      customerId: transaction.customerId ?? undefined,
      checkoutId: fromCheckout ? transaction.id : undefined,
      reference: transaction.customData,
    },
    subscriptionId: transaction.subscriptionId ?? null,
    chargeId: null,
    status,
    reason: reasonOf(transaction),
    // `total` is before the customer's credit, and overstates what they pay.
    amount: details.totals.grandTotal,
    tax: details.totals.tax,
    discount: details.totals.discount,
    currency: transaction.currencyCode,
    items: transaction.items
      .filter(({ quantity }) => quantity > 0)
      .map(({ price, quantity, proration }) => {
        const period = price.billingCycle && (proration?.billingPeriod ?? transaction.billingPeriod);
        return {
          priceId: price.id,
          productId: price.productId,
          quantity,
          periodStart: period?.startsAt ?? null,
          periodEnd: period?.endsAt ?? null,
        };
      }),
    creditedFrom: earliest(credited.map(({ proration }) => proration?.billingPeriod?.startsAt)),
    billedAt,
    // A free order has no payment attempt.
    paidAt: status === "paid" ? (earliest(payments.map(({ capturedAt }) => capturedAt)) ?? billedAt) : null,
    failedAttempts,
    nextAttemptAt: null,
    // Its links last an hour, so the adapter makes one when it is asked for.
    invoiceUrl: null,
  };
}

/** Paddle's `paid` comes before it has made the subscription. Only `completed` has everything. */
function statusOf({ status }: Transaction, failedAttempts: number): PaymentStatus {
  if (status === "completed") return "paid";
  if (status === "canceled") return "void";
  return status === "past_due" || (status !== "paid" && failedAttempts > 0) ? "failed" : "pending";
}

function reasonOf({ origin, items, details }: Transaction): PaymentReason {
  if (origin === "subscription_recurring") return "renewal";
  if (origin === "subscription_charge" && items.some(({ price }) => price.customData)) return "usage";
  if (origin.startsWith("subscription_")) return "adjustment";
  if (!items.some(({ price }) => price.billingCycle)) return "purchase";
  return details.totals.subtotal === 0 && items.some(({ price }) => price.trialPeriod) ? "trial" : "subscription_start";
}
