import type { Fact, Owner, PaymentFact, PaymentStatus, SubscriptionFact, Translation } from "../../model/facts";
import { item, payment, refundTotal, translation } from "../facts";
import { withinMillisecond } from "../moments";
import { camelized, parsePayload } from "../parse";
import {
  type Checkout,
  checkoutSchema,
  eventSchema,
  type Order,
  reversalSchema,
  type Subscription,
  subscriptionSchema,
  type Transaction,
} from "./schemas";

/** No event of a subscription has its amount, and no transaction its product. So each is read again with the other. */
export function translate(payload: unknown): Translation {
  const { eventType, object } = parsePayload(eventSchema, payload, "the Creem event");
  const [value, what] = [camelized(object), `Creem's ${eventType}`];
  switch (eventType.split(".")[0]) {
    case "checkout":
      return translateCheckout(parsePayload(checkoutSchema, value, what));
    // The status decides, never the event's name: `subscription.expired` is not the end.
    case "subscription": {
      const fact = subscriptionFact(parsePayload(subscriptionSchema, value, what));
      return translation([fact], { kind: "subscription", id: fact.id });
    }
    case "refund":
    case "dispute": {
      const { transaction } = parsePayload(reversalSchema, value, what);
      return translation(reversalsOf(transaction), { kind: "reversals", id: transaction.id });
    }
    default:
      return translation([]);
  }
}

export function translateCheckout({ id, status, metadata, order, subscription }: Checkout): Translation {
  const closed: Fact[] = status === "completed" || status === "expired" ? [{ kind: "checkout", id, status }] : [];
  if (subscription) return { ...translation(closed, { kind: "subscription", id: subscription }), reference: metadata };
  return translation([...closed, ...(order ? orderFacts(order, { checkoutId: id, reference: metadata }) : [])]);
}

export function subscriptionFact(row: Subscription): SubscriptionFact {
  const { status, currentPeriodStartDate: start, currentPeriodEndDate: end } = row;
  return {
    kind: "subscription",
    id: row.id,
    owner: { customerId: row.customer, reference: row.metadata },
    asOf: withinMillisecond(row.updatedAt),
    status: status === "scheduled_cancel" ? "active" : status,
    items: [{ ...item(row.product, row.items?.[0]?.units ?? 1, start, end), unitAmount: null }],
    next: null,
    startedAt: row.createdAt,
    trialEnd: status === "trialing" ? end : null,
    cancelAt: status === "scheduled_cancel" ? end : null,
    endedAt: status === "canceled" ? (row.canceledAt ?? row.updatedAt) : null,
    pauseAt: null,
  };
}

function moneyOf(row: Order | Transaction): Pick<PaymentFact, "amount" | "tax" | "discount" | "currency" | "billedAt"> {
  const [tax, discount] = [row.taxAmount ?? 0, row.discountAmount ?? 0];
  return {
    amount: row.amountPaid ?? row.amount - discount + tax,
    tax,
    discount,
    currency: row.currency,
    billedAt: row.createdAt,
  };
}

/** A subscription's order repeats the money of its first transaction. */
export function orderFacts(order: Order, owner: Owner = {}): Fact[] {
  if (order.type === "recurring" || order.status !== "paid") return [];
  return [
    payment({
      ...moneyOf(order),
      id: order.id,
      chargeId: order.transaction ?? null,
      owner: { ...owner, customerId: order.customer ?? undefined },
      status: "paid",
      reason: "purchase",
      items: [item(order.product)],
    }),
  ];
}

const UNPAID: Readonly<Record<string, PaymentStatus>> = {
  pending: "pending",
  declined: "failed",
  uncollectible: "void",
  canceled: "void",
  void: "void",
};
// The SDK has the first, and the documented event the second.
const DISPUTED = ["chargedBack", "chargeback"];

export function transactionFact(transaction: Transaction, owner: Owner): PaymentFact {
  const { id, status, subscription } = transaction;
  const paid = ["paid", "refunded", "partialRefund", ...DISPUTED].includes(status);
  return payment({
    ...moneyOf(transaction),
    id,
    owner,
    subscriptionId: subscription ?? null,
    status: paid ? "paid" : (UNPAID[status] ?? "pending"),
    reason: "renewal",
    items: [],
  });
}

/** From the transaction, which is all that a later read has. Creem never says how a dispute ends. */
export function reversalsOf(transaction: Transaction): Fact[] {
  const { id, order, subscription, status, refundedAmount, createdAt } = transaction;
  const paymentId = subscription ? id : (order ?? id);
  if (!DISPUTED.includes(status)) return refundTotal(paymentId, refundedAmount);
  const { amount } = moneyOf(transaction);
  return [
    {
      kind: "reversal",
      type: "dispute",
      status: "open",
      id: `${id}:dispute`,
      paymentId,
      amount,
      asOf: withinMillisecond(createdAt),
      createdAt,
      requestKey: null,
    },
  ];
}
