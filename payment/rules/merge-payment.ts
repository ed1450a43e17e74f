import type { PaymentRow } from "@/db/rows";
import type { PaymentStatus } from "../model/facts";
import type { ReversalTotals } from "./reversal-totals";

export type PaymentContent = Omit<
  PaymentRow,
  "id" | "accountId" | "provider" | "mode" | "providerId" | keyof ReversalTotals
>;

// A payment only moves forward, so it needs no clock. A written-off invoice can still be paid.
const PROGRESS: Record<PaymentStatus, number> = { pending: 0, failed: 1, void: 2, paid: 3 };

/** Gives the same result in either order: the report that is further along wins, and the other fills its gaps. */
export function mergePayment(stored: PaymentContent, incoming: PaymentContent): PaymentContent {
  const lead = PROGRESS[incoming.status] - PROGRESS[stored.status] || incoming.failedAttempts - stored.failedAttempts;
  const [ahead, behind] = lead > 0 ? [incoming, stored] : [stored, incoming];
  // A later edit of the catalog does not change what a payment bought.
  const isSame = (["priceSlug", "quantity", "reason"] as const).every((key) => stored[key] === ahead[key]);
  const sale = isSame || stored.status === "paid" ? stored : ahead;
  return {
    ...ahead,
    credits: sale.credits,
    terms: sale.terms,
    failedAttempts: Math.max(stored.failedAttempts, incoming.failedAttempts),
    subscriptionId: ahead.subscriptionId ?? behind.subscriptionId,
    chargeId: ahead.chargeId ?? behind.chargeId,
    checkoutId: ahead.checkoutId ?? behind.checkoutId,
    discountId: ahead.discountId ?? behind.discountId,
    periodStart: ahead.periodStart ?? behind.periodStart,
    periodEnd: ahead.periodEnd ?? behind.periodEnd,
    // Providers' links expire, so the latest one seen is the best.
    invoiceUrl: incoming.invoiceUrl ?? stored.invoiceUrl,
  };
}
