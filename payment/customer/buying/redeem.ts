import "server-only";
import { and, eq } from "drizzle-orm";
import type { Price } from "@/config/catalog";
import { db } from "@/db";
import { discounts, providerDiscounts } from "@/db/schema";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { method, type Provider } from "../../providers/registry";
import { CODE, type Discount, listDiscounts, tidyCode } from "../../store/discounts";

/** The discount behind a code, or the reason why this price cannot have it. */
export async function usableDiscount(typed: string, price: Price): Promise<Discount> {
  const code = tidyCode(typed);
  const [discount] = CODE.test(code) ? await listDiscounts(eq(discounts.code, code)) : [];
  if (!discount || discount.archivedAt) throw new BillingError("invalid_code");
  const { expiresAt, maxRedemptions, redemptions, products, amountOff, currency } = discount;
  if (expiresAt && expiresAt <= now()) throw new BillingError("code_expired");
  // Two buyers may both get this far. The provider has the limit too, and lets one of them pay.
  if (maxRedemptions !== null && redemptions >= maxRedemptions) throw new BillingError("code_used_up");
  const covered = products.length === 0 || products.some((slug) => slug === price.slug || slug === price.plan);
  if (!covered || (amountOff !== null && currency !== price.currency)) throw new BillingError("code_not_applicable");
  return discount;
}

export function amountOff({ percentOff, amountOff }: Discount, subtotal: number): number {
  return Math.min(subtotal, amountOff ?? Math.round((subtotal * (percentOff ?? 0)) / 100));
}

/** The id by which a checkout names the discount at this provider, where it is made on first use. */
export async function providerDiscountId(provider: Provider, discount: Discount): Promise<string> {
  const key = { discountId: discount.id, provider: provider.name, mode: provider.mode };
  const isKey = and(
    eq(providerDiscounts.discountId, key.discountId),
    eq(providerDiscounts.provider, key.provider),
    eq(providerDiscounts.mode, key.mode),
  );
  const stored = async (): Promise<string | undefined> =>
    (await db.select().from(providerDiscounts).where(isKey))[0]?.providerId;
  const known = await stored();
  if (known) return known;

  const providerId = await method(provider, "publishDiscount", "discounts")(discount);
  await db
    .insert(providerDiscounts)
    .values({ ...key, providerId })
    .onConflictDoNothing();
  // Of two copies made at once, all use the one that was stored, so that one counter holds the limit.
  return (await stored()) ?? providerId;
}
