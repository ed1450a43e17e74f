import { site } from "@/config/site";
import type { PaymentRow, SaleTerms } from "@/db/rows";
import { fund, type Loss, timeAt } from "./funding";

/** `billing.reversals` of the site config, as it stood at each sale. */
function policyOf({ terms }: PaymentRow): SaleTerms["reversals"] {
  return terms?.reversals ?? site.billing.reversals;
}

function fullyRefunded({ amount, refunded }: PaymentRow): boolean {
  return refunded > 0 && refunded >= amount;
}

const lossFor =
  (what: "credits" | "subscription"): Loss =>
  (payment) => {
    const { refund, dispute } = policyOf(payment);
    return (refund[what] === "revoke" ? payment.refunded : 0) + (dispute[what] === "revoke" ? payment.disputed : 0);
  };

export const lossOfCredits = lossFor("credits");

export function purchaseRevoked(payment: PaymentRow): boolean {
  const { refund, dispute } = policyOf(payment);
  return (
    (dispute.purchase === "revoke" && payment.disputed > 0) || (refund.purchase === "revoke" && fullyRefunded(payment))
  );
}

export interface Revocation {
  by: "refund" | "dispute";
  /** Null for the whole period. */
  from: Date | null;
}

/** Whether reversed money takes away a period, given its paid payments and all of the account's. */
export function periodRevocation(own: readonly PaymentRow[], all: readonly PaymentRow[]): Revocation | null {
  const revokesDisputed = (payment: PaymentRow): boolean =>
    payment.disputed > 0 && policyOf(payment).dispute.subscription === "revoke";
  if (own.some(revokesDisputed)) return { by: "dispute", from: null };
  // A refunded upgrade alone leaves the period paid for.
  const charged = own.filter((payment) => payment.amount > 0);
  const revokesRefunded = (payment: PaymentRow): boolean =>
    fullyRefunded(payment) && policyOf(payment).refund.subscription === "revoke";
  if (charged.length > 0 && charged.every(revokesRefunded)) return { by: "refund", from: null };

  // Paid for with credit from reversed money, the period lasts as long as the rest of its money does.
  const last = fund(all, lossFor("subscription")).findLast(({ payment, undone }) => !undone && own.includes(payment));
  if (!last || last.tainted === 0) return null;
  return {
    by: all.some(revokesDisputed) ? "dispute" : "refund",
    from: new Date(timeAt(last.payment, 1 - last.tainted)),
  };
}
