import type { Price } from "@/config/catalog";
import { createId } from "@/db/ids";
import type { PaymentRow } from "@/db/rows";
import { payments } from "@/db/schema";
import { upsert } from "@/db/statement";
import type { Account } from "../model/account";
import type { Fact, Item, PaymentFact } from "../model/facts";
import { USAGE } from "../model/products";
import { addMonths, monthsIn } from "../model/time";
import { mergePayment, type PaymentContent } from "../rules/merge-payment";
import { agrees } from "../rules/ordering";
import { paymentEvents } from "../rules/payment-events";
import { totalReversals } from "../rules/reversal-totals";
import { saleTerms } from "../rules/terms";
import { withRow } from "./account";
import { type Context, keyOf, type Outcome } from "./context";
import { presentEdition } from "./editions";
import { findCheckout, likelyCheckout } from "./find-account";
import { issueLicence } from "./issue-licence";
import { matchItem } from "./prices";

export const savePayment = upsert(payments, payments.id);

/** Leaves out the orders whose money a subscription's invoice has as well. */
export async function withoutEchoes({ tx, provider }: Context, facts: readonly Fact[]): Promise<Fact[]> {
  const kept: Fact[] = [];
  for (const fact of facts) {
    const match = fact.kind === "payment" && fact.oneTimeOnly && (await matchItem(tx, provider.name, fact.items));
    if (!match || match.price.type === "one-time") kept.push(fact);
  }
  return kept;
}

function itemsOf({ provider }: Context, account: Account, { items, subscriptionId }: PaymentFact): Item[] {
  if (items.length > 0) return items;
  return account.subscriptions
    .filter((row) => row.provider === provider.name && row.providerId === subscriptionId)
    .map(({ priceId, quantity }) => ({ priceId, quantity, productId: null, periodStart: null, periodEnd: null }));
}

/** A subscription's payment that states no period is for one, from the day that it was billed. */
function periodOf({ item, price }: { item: Item; price: Price }, fact: PaymentFact): [Date | null, Date | null] {
  const whole = fact.reason === "subscription_start" || fact.reason === "renewal";
  if (item.periodStart || price.type !== "subscription" || !fact.subscriptionId || !whole)
    return [item.periodStart, item.periodEnd];
  return [fact.billedAt, addMonths(fact.billedAt, monthsIn(price.interval))];
}

export async function writePayment(context: Context, account: Account, fact: PaymentFact): Promise<Outcome> {
  const { tx, provider } = context;
  const items = itemsOf(context, account, fact);
  const match = fact.reason === "usage" ? undefined : await matchItem(tx, provider.name, items, fact.billedAt);
  if (!match && fact.reason !== "usage") {
    const prices = items.map((item) => keyOf("price", item.priceId));
    return { waitingFor: prices.length > 0 ? prices : [keyOf("subscription", fact.subscriptionId ?? "")] };
  }
  const quantity = match?.item.quantity ?? 1;
  const [periodStart, periodEnd] = match ? periodOf(match, fact) : [null, null];
  const stored = account.payments.find((row) => row.provider === provider.name && row.providerId === fact.id);

  // Later invoices inherit the checkout's reference, but only the first payment is that checkout's.
  const opening = match && ["purchase", "trial", "subscription_start"].includes(fact.reason);
  const traced = fact.owner.checkoutId ?? fact.owner.reference;
  const named = !opening
    ? undefined
    : traced
      ? await findCheckout(context, fact.owner)
      : !stored
        ? await likelyCheckout(context, account, match.price.slug)
        : undefined;
  const checkout = named?.accountId === account.id ? named : undefined;
  // A buyer may have taken the discount off again. On a trial it shows only with the first charge.
  const redeemed = fact.discount > 0 || fact.reason === "trial";
  const offered = checkout?.sale?.price?.slug === match?.price.slug ? checkout?.sale : undefined;
  const terms = offered ?? match?.terms ?? saleTerms(presentEdition(), null);
  const content: PaymentContent = {
    subscriptionId: fact.subscriptionId,
    chargeId: fact.chargeId,
    checkoutId: checkout?.id ?? null,
    status: fact.status,
    reason: fact.reason,
    priceSlug: match?.price.slug ?? USAGE,
    quantity,
    terms,
    credits: fact.reason === "trial" ? 0 : terms.credits * quantity,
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
