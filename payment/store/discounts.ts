import "server-only";
import { and, desc, isNull, type SQL, sql } from "drizzle-orm";
import { db } from "@/db";
import type { DiscountRow } from "@/db/rows";
import { discounts } from "@/db/schema";
import { now } from "../model/clock";

export type Discount = DiscountRow & { redemptions: number };

export function tidyCode(code: string): string {
  return code.normalize("NFKC").trim().toUpperCase();
}

/** Letters and digits, which every provider accepts. */
export const CODE = /^[A-Z0-9]{3,32}$/;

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
