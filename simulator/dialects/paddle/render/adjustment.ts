import type { IAdjustmentResponse } from "@paddle/paddle-node-sdk";
import type { Reversal } from "../../../engine/model";
import { type Context, iso, transactionId } from "../context";
import type { Currency } from "./catalog";

// A lost dispute changes nothing at Paddle: the chargeback simply stands.
const STATUSES = {
  pending: "pending_approval",
  succeeded: "approved",
  failed: "rejected",
  open: "approved",
  lost: "approved",
  won: "reversed",
} as const;

/** A dispute that is won marks its chargeback `reversed`, and adds an adjustment of its own. */
export function renderAdjustments({ engine }: Context, reversal: Reversal): IAdjustmentResponse[] {
  const invoice = engine.invoices.get(reversal.invoiceId);
  const tax = Math.round((reversal.amount * invoice.tax) / invoice.total);
  const currency_code = invoice.currency as Currency;
  const totals = (sign: number): IAdjustmentResponse["totals"] => ({
    subtotal: String(sign * (reversal.amount - tax)),
    tax: String(sign * tax),
    total: String(sign * reversal.amount),
    fee: "0",
    retained_fee: "0",
    earnings: String(sign * (reversal.amount - tax)),
    currency_code,
  });
  const original: IAdjustmentResponse = {
    id: reversal.id,
    action: reversal.kind === "refund" ? "refund" : "chargeback",
    type: reversal.amount === invoice.due ? "full" : "partial",
    status: STATUSES[reversal.status],
    transaction_id: transactionId(invoice),
    subscription_id: invoice.subscriptionId,
    customer_id: reversal.customerId,
    reason: reversal.metadata.reason ?? reversal.kind,
    credit_applied_to_balance: false,
    currency_code,
    items: [],
    totals: totals(1),
    payout_totals: null,
    created_at: iso(reversal.createdAt),
    updated_at: iso(engine.now()),
  };
  if (reversal.status !== "won") return [original];
  return [
    original,
    { ...original, id: `${reversal.id}r`, action: "chargeback_reverse", status: "approved", totals: totals(-1) },
  ];
}
