import "server-only";
import { eq } from "drizzle-orm";
import type { Locale } from "@/config/site";
import { db } from "@/db";
import { billingAccounts, users } from "@/db/schema";
import { knownLocale } from "@/lib/i18n/translator";

export interface Recipient {
  id: string;
  email: string;
  locale: Locale;
}

/** Who hears about an account's billing. Nobody, once its owner has left. */
export async function recipientsOf(accountId: string): Promise<Recipient[]> {
  const rows = await db
    .select({ id: users.id, email: users.email, locale: users.locale })
    .from(billingAccounts)
    .innerJoin(users, eq(users.id, billingAccounts.userId))
    .where(eq(billingAccounts.id, accountId));
  return rows.map((row) => ({ ...row, locale: knownLocale(row.locale) }));
}
