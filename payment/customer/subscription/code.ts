import "server-only";
import { and, desc, eq } from "drizzle-orm";
import { findPrice, type SubscriptionPrice } from "@/config/catalog";
import { db } from "@/db";
import type { CheckoutRow, DiscountRow, PaymentRow, SubscriptionRow } from "@/db/rows";
import { checkouts, discounts, providerDiscounts } from "@/db/schema";
import type { Subscribed } from "../../model/adapter";
import type { Provider } from "../../providers/registry";
import { paymentsOf } from "../../rules/standing";

/** The discount that a subscription was bought with. */
export interface Code extends DiscountRow {
  providerId: string;
  boughtSlug: string;
}

export async function findCode(
  provider: Provider,
  subscription: SubscriptionRow,
  payments: readonly PaymentRow[],
): Promise<Code | null> {
  const opening =
    paymentsOf(subscription, payments).find(({ discountId }) => discountId !== null) ??
    (await trialCheckout(subscription, payments));
  if (!opening?.discountId) return null;
  const [found] = await db
    .select({ row: discounts, providerId: providerDiscounts.providerId })
    .from(discounts)
    .innerJoin(providerDiscounts, eq(providerDiscounts.discountId, discounts.id))
    .where(
      and(
        eq(discounts.id, opening.discountId),
        eq(providerDiscounts.provider, provider.name),
        eq(providerDiscounts.mode, provider.mode),
      ),
    );
  return found ? { ...found.row, providerId: found.providerId, boughtSlug: opening.priceSlug } : null;
}

/**
 * Some providers record no payment for a trial, so only its checkout names the code. If we were not told which checkout
 * was completed, one with a code is assumed until a charge shows that there is none.
 */
async function trialCheckout(
  subscription: SubscriptionRow,
  payments: readonly PaymentRow[],
): Promise<CheckoutRow | undefined> {
  const { accountId, provider, mode, trialEnd } = subscription;
  const own = paymentsOf(subscription, payments);
  const undiscounted = own.length > 0 && own.every(({ discount }) => discount === 0);
  if (!trialEnd || undiscounted || own.some(({ checkoutId }) => checkoutId !== null)) return undefined;
  const rows = await db
    .select()
    .from(checkouts)
    .where(and(eq(checkouts.accountId, accountId), eq(checkouts.provider, provider), eq(checkouts.mode, mode)))
    .orderBy(desc(checkouts.createdAt));
  const unpaid = rows.filter(
    ({ id, priceSlug }) =>
      findPrice(priceSlug)?.type !== "one-time" && payments.every(({ checkoutId }) => checkoutId !== id),
  );
  return unpaid.find(({ status }) => status === "completed") ?? unpaid.find(({ discountId }) => discountId !== null);
}

/** The code, unless it has been spent or taken off. A first-payment code waits until a trial ends. */
export async function codeInForce(provider: Provider, subscribed: Subscribed, code: Code | null): Promise<Code | null> {
  if (!code) return null;
  const listed = await provider.adapter.discountsOf?.(subscribed);
  const inForce = listed ? listed.includes(code.providerId) : code.recurring || subscribed.status === "trialing";
  return inForce ? code : null;
}

export function covers({ products, boughtSlug }: Code, { slug, plan }: SubscriptionPrice): boolean {
  return products.length === 0 || slug === boughtSlug || products.includes(slug) || products.includes(plan);
}
