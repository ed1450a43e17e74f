import { site } from "@/config/site";
import type { PaymentRow } from "@/db/rows";

/** `billing.reversals` of the site config, applied to payments. */

function fullyRefunded({ amount, refunded }: PaymentRow): boolean {
  return refunded > 0 && refunded >= amount;
}

/** The share of its credits that a payment still grants, from 0 to 1. */
export function creditsKept({ amount, refunded, disputed }: PaymentRow): number {
  const { refund, dispute } = site.billing.reversals;
  const taken = (refund.credits === "revoke" ? refunded : 0) + (dispute.credits === "revoke" ? disputed : 0);
  return taken > 0 ? Math.max(0, 1 - taken / amount) : 1;
}

export function purchaseRevoked(payment: PaymentRow): boolean {
  const { refund, dispute } = site.billing.reversals;
  return (
    (dispute.purchase === "revoke" && payment.disputed > 0) || (refund.purchase === "revoke" && fullyRefunded(payment))
  );
}

/** Takes the paid payments of one period. A refunded upgrade alone leaves the period paid for. */
export function periodRevokedBy(payments: readonly PaymentRow[]): "refund" | "dispute" | null {
  const { refund, dispute } = site.billing.reversals;
  if (dispute.subscription === "revoke" && payments.some((payment) => payment.disputed > 0)) return "dispute";
  const charged = payments.filter((payment) => payment.amount > 0);
  return refund.subscription === "revoke" && charged.length > 0 && charged.every(fullyRefunded) ? "refund" : null;
}
