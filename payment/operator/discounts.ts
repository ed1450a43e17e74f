import "server-only";
import { eq, sql } from "drizzle-orm";
import { isPriceSlug } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { discounts } from "@/db/schema";
import { now } from "../model/clock";
import { BillingError, requireCount } from "../model/errors";
import { CODE, type Discount, tidyCode } from "../store/discounts";

export interface DiscountOptions {
  code: string;
  /** One of these two. The amount is in minor units. */
  percentOff?: number | undefined;
  amountOff?: number | undefined;
  recurring?: boolean | undefined;
  /** Prices or plans. The default is all. */
  products?: string[] | undefined;
  maxRedemptions?: number | undefined;
  /** How often one person may use it. The default is once. */
  perPerson?: number | undefined;
  expiresAt?: Date | undefined;
}

/** Throws what `createDiscount` would, and stores nothing. */
export async function checkDiscount(options: DiscountOptions): Promise<typeof discounts.$inferInsert> {
  const { percentOff, amountOff, maxRedemptions, expiresAt, perPerson = 1, recurring = false, products = [] } = options;
  const code = tidyCode(options.code);
  const refuse = (field: string): never => {
    throw new BillingError("invalid_input", { field });
  };
  if (!CODE.test(code)) refuse("code");
  if ((percentOff === undefined) === (amountOff === undefined)) refuse("percentOff");
  if (percentOff !== undefined) requireCount("percentOff", percentOff, 100);
  if (amountOff !== undefined) requireCount("amountOff", amountOff, 99_999_999);
  if (maxRedemptions !== undefined) requireCount("maxRedemptions", maxRedemptions, 1e9);
  requireCount("perPerson", perPerson, 1e9);
  if (expiresAt && !(expiresAt > now())) refuse("expiresAt");
  if (products.some((slug) => !isPriceSlug(slug) && !Object.hasOwn(catalog.plans, slug))) refuse("products");
  if ((await db.$count(discounts, eq(discounts.code, code))) > 0) throw new BillingError("code_taken");
  return {
    code,
    percentOff,
    amountOff,
    currency: catalog.currency,
    recurring,
    products,
    maxRedemptions,
    perPerson,
    expiresAt,
  };
}

/** Each provider gets its copy at the first checkout that uses it. */
export async function createDiscount(options: DiscountOptions): Promise<Discount> {
  const [row] = await db
    .insert(discounts)
    .values(await checkDiscount(options))
    .onConflictDoNothing()
    .returning();
  if (!row) throw new BillingError("code_taken");
  return { ...row, redemptions: 0 };
}

/** No new checkout takes it. Subscribers who have it keep it. */
export async function archiveDiscount(code: string): Promise<void> {
  const { rowCount } = await db
    .update(discounts)
    .set({ archivedAt: sql`coalesce(${discounts.archivedAt}, ${now()})` })
    .where(eq(discounts.code, tidyCode(code)));
  if (!rowCount) throw new BillingError("invalid_code");
}
