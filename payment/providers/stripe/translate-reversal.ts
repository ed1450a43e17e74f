import type { DisputeStatus, Moment, RefundStatus, ReversalFact } from "../../model/facts";
import { fromStripeAmount } from "./money";
import { type Dispute, REQUEST_KEY, type Refund } from "./schemas";

const REFUND_STATUSES: Record<Refund["status"], RefundStatus> = {
  pending: "pending",
  requires_action: "pending",
  succeeded: "succeeded",
  failed: "failed",
  canceled: "failed",
};

function disputeStatus(status: string): DisputeStatus {
  if (status === "lost") return "lost";
  if (status === "won" || status === "prevented" || status === "warning_closed") return "won";
  return status.startsWith("warning_") ? "inquiry" : "open";
}

/** Nothing for a charge without a payment intent: none of ours is made that way. */
function common(reversal: Refund | Dispute, asOf: Moment): Omit<ReversalFact, "type" | "status" | "requestKey">[] {
  const { id, payment_intent: paymentId, amount, currency, created } = reversal;
  return paymentId
    ? [{ kind: "reversal", id, paymentId, asOf, amount: fromStripeAmount(amount, currency), createdAt: created }]
    : [];
}

export function refundFacts(refund: Refund, asOf: Moment): ReversalFact[] {
  const requestKey = refund.metadata?.[REQUEST_KEY] ?? null;
  return common(refund, asOf).map((fact) => ({
    ...fact,
    type: "refund",
    status: REFUND_STATUSES[refund.status],
    requestKey,
  }));
}

export function disputeFacts(dispute: Dispute, asOf: Moment): ReversalFact[] {
  return common(dispute, asOf).map((fact) => ({
    ...fact,
    type: "dispute",
    status: disputeStatus(dispute.status),
    requestKey: null,
  }));
}
