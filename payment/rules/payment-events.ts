import type { PaymentRow, ReversalRow } from "@/db/rows";
import type { EventDraft } from "../model/events";
import { paymentView } from "./to-views";

export function paymentEvents(before: PaymentRow | undefined, after: PaymentRow): EventDraft[] {
  const payment = paymentView(after);
  if (after.status === "paid") {
    if (before?.status === "paid" || after.reason === "trial") return [];
    const recovered = after.reason === "renewal" && (before?.status === "failed" || before?.status === "void");
    return [{ type: "payment.succeeded", key: after.id, payment, recovered }];
  }
  const attempt = after.failedAttempts;
  if (after.status === "pending" || attempt <= (before?.failedAttempts ?? 0)) return [];
  return [
    {
      type: "payment.failed",
      key: `${after.id}:${attempt}`,
      payment,
      attempt,
      nextAttemptAt: after.nextAttemptAt?.toISOString() ?? null,
    },
  ];
}

const DISPUTE_EVENTS = { open: "dispute.opened", won: "dispute.won", lost: "dispute.lost" } as const;

export function reversalEvents(
  reversal: { before: ReversalRow | undefined; after: ReversalRow },
  { before, after }: { before: PaymentRow; after: PaymentRow },
): EventDraft[] {
  const payment = paymentView(after);
  const { id, type, status, amount } = reversal.after;
  if (type === "refund_total") {
    const added = after.refunded - before.refunded;
    return added > 0 ? [{ type: "refund.succeeded", key: id, payment, amount: added }] : [];
  }
  if (type === "refund") {
    const settled = status !== reversal.before?.status && (status === "succeeded" || status === "failed");
    return settled ? [{ type: `refund.${status}`, key: id, payment, amount }] : [];
  }
  const { disputeStatus } = after;
  if (!disputeStatus || disputeStatus === "inquiry" || disputeStatus === before.disputeStatus) return [];
  return [{ type: DISPUTE_EVENTS[disputeStatus], payment }];
}
