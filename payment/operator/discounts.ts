import "server-only";
import { and, desc, eq, isNull, type SQL, sql } from "drizzle-orm";
import { isPriceSlug } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import type { DiscountRow } from "@/db/rows";
import { discounts } from "@/db/schema";
import { now } from "../model/clock";
import { BillingError, requireCount } from "../model/errors";

export interface DiscountOptions {
  code: string;
  /** One of these two. The amount is in minor units. */
  percentOff?: number | undefined;
  amountOff?: number | undefined;
  recurring?: boolean | undefined;
  /** Prices or plans. The default is all. */
  products?: string[] | undefined;
  maxRedemptions?: number | undefined;
  expiresAt?: Date | undefined;
}

export type Discount = DiscountRow & { redemptions: number };

export function tidyCode(code: string): string {
  return code.normalize("NFKC").trim().toUpperCase();
}

/** Letters and digits, which every provider accepts. */
export const CODE = /^[A-Z0-9]{3,32}$/;

/** Throws what `createDiscount` would, and stores nothing. */
export async function checkDiscount(options: DiscountOptions): Promise<typeof discounts.$inferInsert> {
  const { percentOff, amountOff, maxRedemptions, expiresAt, recurring = false, products = [] } = options;
  const code = tidyCode(options.code);
  const refuse = (field: string): never => {
    throw new BillingError("invalid_input", { field });
  };
  if (!CODE.test(code)) refuse("code");
  if ((percentOff === undefined) === (amountOff === undefined)) refuse("percentOff");
  if (percentOff !== undefined) requireCount("percentOff", percentOff, 100);
  if (amountOff !== undefined) requireCount("amountOff", amountOff, 99_999_999);
  if (maxRedemptions !== undefined) requireCount("maxRedemptions", maxRedemptions, 1e9);
  if (expiresAt && !(expiresAt > now())) refuse("expiresAt");
  if (products.some((slug) => !isPriceSlug(slug) && !Object.hasOwn(catalog.plans, slug))) refuse("products");
  if ((await db.$count(discounts, eq(discounts.code, code))) > 0) throw new BillingError("code_taken");
  return { code, percentOff, amountOff, currency: catalog.currency, recurring, products, maxRedemptions, expiresAt };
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

export async function listDiscounts(where?: SQL): Promise<Discount[]> {
  const redemptions = sql`(select count(*) from payments where discount_id = discounts.id and status = 'paid')`.mapWith(
    Number,
  );
  const rows = await db
    .select({ row: discounts, redemptions })
    .from(discounts)
    .where(where)
    .orderBy(desc(discounts.createdAt));
  return rows.map(({ row, redemptions }) => ({ ...row, redemptions }));
}

/** Whether a buyer could have a code at all. If not, checkout does not ask for one. */
export async function hasLiveDiscounts(): Promise<boolean> {
  const live = and(isNull(discounts.archivedAt), sql`coalesce(${discounts.expiresAt} > ${now()}, true)`);
  return (await db.select({ id: discounts.id }).from(discounts).where(live).limit(1)).length > 0;
}
