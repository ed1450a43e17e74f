import type { PaymentRow, ReversalRow } from "@/db/rows";

export type ReversalTotals = Pick<PaymentRow, "refunded" | "refundPending" | "disputed" | "disputeStatus">;

/** Pure. No more can go back than was paid, though a provider may report a warning and its chargeback apart. */
export function totalReversals(
  reversals: readonly Pick<ReversalRow, "type" | "status" | "amount">[],
  paid: number,
): ReversalTotals {
  const having = (type: ReversalRow["type"], status: ReversalRow["status"]): typeof reversals =>
    reversals.filter((reversal) => reversal.type === type && reversal.status === status);
  const sum = (type: ReversalRow["type"], status: ReversalRow["status"]): number =>
    having(type, status).reduce((total, { amount }) => total + amount, 0);

  const totals = having("refund_total", "succeeded").map(({ amount }) => amount);
  const refunded = Math.min(paid, Math.max(sum("refund", "succeeded"), ...totals));
  // A won dispute may be reported twice, as its own status and as a reinstatement. It is restored once.
  const restoredEarly = Math.max(0, sum("reinstatement", "succeeded") - sum("dispute", "won"));
  const taken = Math.max(0, sum("dispute", "open") + sum("dispute", "lost") - restoredEarly);
  const worst =
    (["lost", "open", "won", "inquiry"] as const).find((status) => having("dispute", status).length > 0) ?? null;
  return {
    refunded,
    refundPending: Math.min(paid - refunded, sum("refund", "pending")),
    disputed: Math.min(paid - refunded, taken),
    disputeStatus: taken === 0 && (worst === "lost" || worst === "open") ? "won" : worst,
  };
}
