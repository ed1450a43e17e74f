import "server-only";
import { and, eq, ne, sql } from "drizzle-orm";
import type { Locale } from "@/config/site";
import { db } from "@/db";
import { billingAccounts, members, users } from "@/db/schema";
import { knownLocale } from "@/lib/i18n/translator";

export interface Recipient {
  id: string;
  email: string;
  locale: Locale;
}

/** Who hears about an account's billing: its user, or its team's owners and admins. Nobody, once it is closed. */
export async function recipientsOf(accountId: string): Promise<Recipient[]> {
  const rows = await db
    .select({ id: users.id, email: users.email, locale: users.locale })
    .from(billingAccounts)
    .leftJoin(members, and(eq(members.organizationId, billingAccounts.organizationId), ne(members.role, "member")))
    .innerJoin(users, eq(users.id, sql`coalesce(${billingAccounts.userId}, ${members.userId})`))
    .where(eq(billingAccounts.id, accountId));
  return rows.map((row) => ({ ...row, locale: knownLocale(row.locale) }));
}
