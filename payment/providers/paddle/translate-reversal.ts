import type { Moment, Translation } from "../../model/facts";
import { translation } from "../facts";
import type { Adjustment } from "./schemas";

const REFUND_STATUSES = {
  pending_approval: "pending",
  approved: "succeeded",
  rejected: "failed",
  reversed: "failed",
} as const;
// Paddle reports no lost dispute. The money stays taken unless the chargeback is reversed.
const DISPUTE_STATUSES = { pending_approval: "inquiry", approved: "open", rejected: "won", reversed: "won" } as const;

/** Adjustments have no custom data, so a refund request's key travels at the end of its reason. */
export function reasonWithKey(reason: string, key: string): string {
  return `${reason} [${key}]`;
}

export function translateAdjustment(
  { id, transactionId, action, status, reason, totals, createdAt }: Adjustment,
  asOf: Moment,
): Translation {
  const requestKey = /\[([0-9a-f]{17,20})\]$/.exec(reason ?? "")?.[1] ?? null;
  const common = {
    kind: "reversal",
    id,
    paymentId: transactionId,
    asOf,
    amount: Math.abs(totals.total),
    createdAt,
    requestKey,
  } as const;
  switch (action) {
    case "refund":
      return translation([{ ...common, type: "refund", status: REFUND_STATUSES[status] }]);
    case "chargeback":
    case "chargeback_warning":
      return translation([{ ...common, type: "dispute", status: DISPUTE_STATUSES[status] }]);
    case "chargeback_reverse":
    case "chargeback_warning_reverse":
      return translation([{ ...common, type: "reinstatement", status: REFUND_STATUSES[status] }]);
    // These move money within the customer's balance, and later payments show it.
    case "credit":
    case "credit_reverse":
      return translation([]);
    default:
      return {
        ...translation([]),
        attention: `The adjustment ${id} on ${transactionId} has the unknown action "${action}".`,
      };
  }
}
