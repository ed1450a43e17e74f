import { getPlan, type Price } from "@/config/catalog";
import { createId } from "@/db/ids";
import type { PaymentRow } from "@/db/rows";
import { payments } from "@/db/schema";
import { upsert } from "@/db/statement";
import { type Account, withRow } from "../account";
import { USAGE } from "../catalog/names";
import { matchItem } from "../catalog/prices";
import { paymentEvents } from "../events/payment-events";
import type { PaymentFact } from "../facts";
import { issueLicence } from "../licences/issue";
import { type Context, keyOf, type Outcome } from "./context";
import { findCheckout } from "./find-account";
import { mergePayment, type PaymentContent } from "./merge-payment";
import { agrees } from "./ordering";
import { totalReversals } from "./reversal-totals";

export const savePayment = upsert(payments, payments.id);

export async function writePayment(context: Context, account: Account, fact: PaymentFact): Promise<Outcome> {
  const { tx, provider } = context;
  const match = fact.reason === "usage" ? undefined : await matchItem(tx, provider.name, fact.items);
  if (!match && fact.reason !== "usage") return { waitingFor: fact.items.map((item) => keyOf("price", item.priceId)) };
  const { quantity, periodStart, periodEnd } = match?.item ?? { quantity: 1, periodStart: null, periodEnd: null };

  // Later invoices inherit the checkout's reference, but only the first payment is that checkout's.
  const opening = ["purchase", "trial", "subscription_start"].includes(fact.reason);
  const named = opening ? await findCheckout(context, fact.owner) : undefined;
  const checkout = named?.accountId === account.id ? named : undefined;
  // A buyer may have taken the discount off again. On a trial it shows only with the first charge.
  const redeemed = fact.discount > 0 || fact.reason === "trial";
  const content: PaymentContent = {
    subscriptionId: fact.subscriptionId,
    chargeId: fact.chargeId,
    checkoutId: checkout?.id ?? null,
    status: fact.status,
    reason: fact.reason,
    priceSlug: match?.price.slug ?? USAGE,
    quantity,
    credits: match && fact.reason !== "trial" ? creditsOf(match.price) * quantity : 0,
    amount: fact.amount,
    tax: fact.tax,
    currency: fact.currency,
    discount: fact.discount,
    discountId: (redeemed && checkout?.discountId) || null,
    periodStart,
    periodEnd,
    creditedFrom: fact.creditedFrom,
    billedAt: fact.billedAt,
    paidAt: fact.paidAt,
    failedAttempts: fact.failedAttempts,
    nextAttemptAt: fact.nextAttemptAt,
    // The provider's invoice page names the customer.
    invoiceUrl: account.closedAt ? null : fact.invoiceUrl,
  };

  const stored = account.payments.find((row) => row.provider === provider.name && row.providerId === fact.id);
  const row: PaymentRow = stored
    ? { ...stored, ...mergePayment(stored, content) }
    : {
        id: createId("pay"),
        accountId: account.id,
        provider: provider.name,
        mode: provider.mode,
        providerId: fact.id,
        ...content,
        ...totalReversals([], fact.amount),
      };
  await savePayment(tx, row);
  if (row.status === "paid" && stored?.status !== "paid" && !account.closedAt) await issueLicence(tx, row);
  account.payments = withRow(account.payments, row);
  const newIds = [stored ? null : row.providerId, stored?.chargeId ? null : row.chargeId];
  return {
    created: newIds.flatMap((id) => (id ? keyOf("payment", id) : [])),
    // A read always brings a fresh link and the charge's id. Neither is news about money.
    changed: !stored || !agrees(stored, { ...row, invoiceUrl: stored.invoiceUrl, chargeId: stored.chargeId }),
    events: paymentEvents(stored, row),
  };
}

function creditsOf(price: Price): number {
  return (price.type === "subscription" ? getPlan(price.plan).monthlyCredits : price.credits) ?? 0;
}
