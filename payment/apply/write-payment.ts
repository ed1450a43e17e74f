import { and, eq } from "drizzle-orm";
import { getPlan, type Price } from "@/config/catalog";
import { payments } from "@/db/schema";
import { matchItem } from "../catalog/prices";
import type { PaymentFact } from "../facts";
import { type Context, keyOf, type Outcome } from "./context";
import { findCheckout } from "./find-account";
import { mergePayment, type PaymentContent } from "./merge-payment";

export async function writePayment(context: Context, accountId: string, fact: PaymentFact): Promise<Outcome> {
  const { tx, provider } = context;
  const match = await matchItem(tx, provider.name, fact.items);
  if (!match) return { waitingFor: fact.items.map((item) => keyOf("price", item.priceId)) };
  const { item, price } = match;

  // Later invoices inherit the checkout's reference, but only the first payment is that checkout's.
  const opening = fact.reason !== "renewal" && fact.reason !== "adjustment";
  const checkout = opening ? await findCheckout(context, fact.owner) : undefined;
  const content: PaymentContent = {
    subscriptionId: fact.subscriptionId,
    checkoutId: checkout?.accountId === accountId ? checkout.id : null,
    status: fact.status,
    reason: fact.reason,
    priceSlug: price.slug,
    quantity: item.quantity,
    credits: fact.reason === "trial" ? 0 : creditsOf(price) * item.quantity,
    amount: fact.amount,
    tax: fact.tax,
    currency: fact.currency,
    periodStart: item.periodStart,
    periodEnd: item.periodEnd,
    billedAt: fact.billedAt,
    paidAt: fact.paidAt,
    failedAttempts: fact.failedAttempts,
    nextAttemptAt: fact.nextAttemptAt,
    invoiceUrl: fact.invoiceUrl,
  };

  const [stored] = await tx
    .select()
    .from(payments)
    .where(and(eq(payments.provider, provider.name), eq(payments.providerId, fact.id)));
  if (!stored) {
    await tx
      .insert(payments)
      .values({ accountId, provider: provider.name, mode: provider.mode, providerId: fact.id, ...content });
    return { created: keyOf("payment", fact.id) };
  }
  await tx.update(payments).set(mergePayment(stored, content)).where(eq(payments.id, stored.id));
  return {};
}

function creditsOf(price: Price): number {
  return (price.type === "subscription" ? getPlan(price.plan).monthlyCredits : price.credits) ?? 0;
}
