import type {
  Fact,
  Moment,
  PaymentReason,
  PaymentStatus,
  ReversalFact,
  SubscriptionFact,
  Translation,
} from "../../model/facts";
import { item, payment, translation } from "../facts";
import { atInstant } from "../moments";
import { parsePayload } from "../parse";
import {
  type Dispute,
  disputeSchema,
  eventSchema,
  type Order,
  orderSchema,
  type Refund,
  refundSchema,
  type Subscription,
  subscriptionSchema,
} from "./schemas";

export function translate(payload: unknown): Translation {
  const { type, data } = parsePayload(eventSchema, payload, "the Polar event");
  return translation(factsOf(type.split(".")[0] ?? "", data));
}

export function factsOf(entity: string, value: unknown): Fact[] {
  const what = `Polar's ${entity}`;
  switch (entity) {
    case "subscription":
      return [subscriptionFact(parsePayload(subscriptionSchema, value, what))];
    case "order":
      return orderFacts(parsePayload(orderSchema, value, what));
    case "refund":
      return [refundFact(parsePayload(refundSchema, value, what))];
    case "dispute":
      return [disputeFact(parsePayload(disputeSchema, value, what))];
    default:
      return [];
  }
}

function asOf(row: { created_at: string; modified_at: string | null }): Moment {
  return atInstant(row.modified_at ?? row.created_at);
}

/** The status decides, never the event's name: `subscription.canceled` is mostly only scheduled. */
function subscriptionFact(row: Subscription): SubscriptionFact {
  const { pending_update: pending, current_period_end: end } = row;
  const quantity = row.units ?? row.seats ?? 1;
  return {
    kind: "subscription",
    id: row.id,
    owner: { customerId: row.customer_id, checkoutId: row.checkout_id ?? undefined, reference: row.metadata },
    asOf: asOf(row),
    // Polar revokes a subscription whose retries have run out, and may call that unpaid.
    status: row.ended_at ? "canceled" : row.status,
    items: [{ ...item(row.product_id, quantity, row.current_period_start, end), unitAmount: null }],
    next: pending
      ? {
          priceId: pending.product_id ?? row.product_id,
          quantity: pending.units ?? pending.seats ?? quantity,
          at: pending.applies_at,
        }
      : null,
    startedAt: row.started_at ?? new Date(row.created_at),
    trialEnd: row.trial_end,
    cancelAt: row.cancel_at_period_end ? (row.ends_at ?? end) : null,
    endedAt: row.ended_at,
    pauseAt: row.status === "paused" ? row.paused_at : row.pause_at_period_end ? end : null,
  };
}

function reasonOf({ billing_reason, subtotal_amount, metadata }: Order): PaymentReason {
  if (metadata.report || billing_reason === "subscription_meter_cycle") return "usage";
  if (billing_reason === "subscription_create") return subtotal_amount === 0 ? "trial" : "subscription_start";
  return ({ purchase: "purchase", subscription_cycle: "renewal", subscription_update: "adjustment" } as const)[
    billing_reason
  ];
}

/** An order has no status for a failure. It stays pending, with a retry or a subscription that is in trouble. */
function statusOf({ status, next_payment_attempt_at, subscription }: Order): PaymentStatus {
  const overdue = ["past_due", "unpaid", "canceled"].includes(subscription?.status ?? "");
  if (status === "pending") return next_payment_attempt_at || overdue ? "failed" : "pending";
  return status === "void" ? "void" : "paid";
}

function orderFacts(order: Order): Fact[] {
  if (order.status === "draft") return [];
  // A proration has a line of credit for the old plan as well.
  const line = order.items.findLast(({ amount, start_timestamp }) => amount >= 0 && start_timestamp);
  return [
    payment({
      id: order.id,
      owner: {
        customerId: order.customer_id,
        checkoutId: order.checkout_id ?? undefined,
        reference: order.metadata.reference,
      },
      subscriptionId: order.subscription_id,
      status: statusOf(order),
      reason: reasonOf(order),
      amount: order.due_amount ?? order.total_amount,
      tax: order.tax_amount,
      discount: order.discount_amount,
      currency: order.currency,
      items: order.product_id
        ? [item(order.product_id, order.units ?? order.seats ?? 1, line?.start_timestamp, line?.end_timestamp)]
        : [],
      billedAt: new Date(order.created_at),
      nextAttemptAt: order.next_payment_attempt_at,
    }),
  ];
}

function reversalOf(row: Refund | Dispute): Omit<ReversalFact, "type" | "status" | "requestKey"> {
  const amount = row.amount + row.tax_amount;
  return {
    kind: "reversal",
    id: row.id,
    paymentId: row.order_id,
    amount,
    asOf: asOf(row),
    createdAt: new Date(row.created_at),
  };
}

function refundFact(row: Refund): ReversalFact {
  return {
    ...reversalOf(row),
    type: "refund",
    status: row.status === "canceled" ? "failed" : row.status,
    requestKey: row.metadata?.key ?? null,
  };
}

// A prevented dispute was settled by a refund, which is reported by itself.
const DISPUTES = {
  prevented: "inquiry",
  early_warning: "inquiry",
  needs_response: "open",
  under_review: "open",
  lost: "lost",
  won: "won",
} as const;

function disputeFact(row: Dispute): ReversalFact {
  return { ...reversalOf(row), type: "dispute", status: DISPUTES[row.status], requestKey: null };
}
