import type { ListedPrice } from "../model/adapter";
import { now } from "../model/clock";
import type { Fact, Item, Lookup, PaymentFact, ReversalFact, Translation } from "../model/facts";
import { withinMillisecond } from "./moments";

/** Shorthands for translators. */

export function translation(facts: Fact[], ...lookups: Lookup[]): Translation {
  return { facts, lookups };
}

export function item(
  priceId: string,
  quantity = 1,
  periodStart: Date | null = null,
  periodEnd: Date | null = null,
): Item {
  return { priceId, productId: null, quantity, periodStart, periodEnd };
}

type Known = "id" | "owner" | "status" | "reason" | "amount" | "currency" | "items" | "billedAt";

export function payment(known: Pick<PaymentFact, Known> & Partial<PaymentFact>): PaymentFact {
  return {
    kind: "payment",
    subscriptionId: null,
    chargeId: null,
    tax: 0,
    discount: 0,
    creditedFrom: null,
    paidAt: known.status === "paid" ? known.billedAt : null,
    failedAttempts: known.status === "failed" ? 1 : 0,
    nextAttemptAt: null,
    invoiceUrl: null,
    ...known,
  };
}

export function refundTotal(paymentId: string, amount: number | null | undefined, at?: Date | null): ReversalFact[] {
  if (!amount) return [];
  const createdAt = at ?? now();
  const id = `${paymentId}:refunded:${amount}`;
  const asOf = withinMillisecond(createdAt);
  return [
    {
      kind: "reversal",
      type: "refund_total",
      status: "succeeded",
      id,
      paymentId,
      amount,
      asOf,
      createdAt,
      requestKey: null,
    },
  ];
}

export function listedInterval(
  unit: string | null | undefined,
  count: number | null | undefined,
): ListedPrice["interval"] {
  if (!unit) return null;
  return (unit === "month" || unit === "year") && (count ?? 1) === 1 ? unit : "other";
}
