import "server-only";
import { eq } from "drizzle-orm";
import { db, transaction } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { lockAccount } from "../account";
import { now } from "../clock";
import type { Access, BillingState } from "../views";
import { refreshEntitlements } from "./refresh";
import { rulesHash } from "./rules";

const selectRow = statement((db) =>
  db
    .select()
    .from(entitlements)
    .where(eq(entitlements.accountId, param("accountId"))),
);

/** One indexed query, unless time or an edit to the catalog has outdated the row. */
export async function readState(accountId: string): Promise<BillingState> {
  const time = now();
  const [stored] = await selectRow(db, { accountId });
  const row = stored && isCurrent(stored, time) ? stored : await rederive(accountId);
  // The hash covers the derivation's version, so a current row has today's shape.
  return { ...(row.access as Access), credits: { balance: row.creditBalance }, asOf: time.toISOString() };
}

function isCurrent(row: EntitlementsRow, time: Date): boolean {
  return row.rulesHash === rulesHash() && (row.validUntil === null || time < row.validUntil);
}

export function rederive(accountId: string): Promise<EntitlementsRow> {
  return transaction(async (tx) => refreshEntitlements(tx, await lockAccount(tx, accountId)));
}
