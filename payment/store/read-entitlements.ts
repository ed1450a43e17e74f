import "server-only";
import { eq } from "drizzle-orm";
import { db, type Executor, transaction } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements, overageCeilings, usageCounters } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { now } from "../model/clock";
import type { Access, BillingState, CreditsView } from "../model/views";
import { rulesHash } from "../rules/hash";
import { usageState } from "../rules/usage-views";
import { loadAccount, lockAccount } from "./account";
import { refreshEntitlements } from "./refresh-entitlements";

const selectRow = statement((db) =>
  db
    .select()
    .from(entitlements)
    .where(eq(entitlements.accountId, param("accountId"))),
);

const selectState = statement((db) =>
  db
    .select({ row: entitlements, counter: usageCounters, ceiling: overageCeilings.amount })
    .from(entitlements)
    .leftJoin(usageCounters, eq(usageCounters.accountId, entitlements.accountId))
    .leftJoin(overageCeilings, eq(overageCeilings.accountId, entitlements.accountId))
    .where(eq(entitlements.accountId, param("accountId"))),
);

/** One indexed query, unless time or an edit to the catalog has outdated the row. */
export async function readState(accountId: string, tx?: Executor): Promise<BillingState> {
  const time = now();
  if (tx) await lockEntitlements(tx, accountId);
  const found = await selectState(tx ?? db, { accountId });
  const stored = found[0]?.row;
  const row = stored && (tx || isCurrent(stored, time)) ? stored : await rederive(accountId);
  const access = accessOf(row);
  const counters = found.flatMap(({ counter }) => counter ?? []);
  const usage = usageState(access, { counters, ownCeiling: found[0]?.ceiling ?? null }, time);
  return { ...access, ...usage, credits: creditsOf(row), asOf: time.toISOString() };
}

export function creditsOf({ creditBalance: balance, creditsReserved: reserved }: EntitlementsRow): CreditsView {
  return { balance, reserved, available: Math.max(0, balance - reserved) };
}

function isCurrent(row: EntitlementsRow, time: Date): boolean {
  return row.rulesHash === rulesHash() && (row.validUntil === null || time < row.validUntil);
}

/** The rules' hash covers the derivation's version, so a current row has today's shape. */
export function accessOf(row: EntitlementsRow): Access {
  return row.access as Access;
}

/** Takes the account's lock, and gives its entitlements as they are under it. */
export async function lockEntitlements(tx: Executor, accountId: string): Promise<EntitlementsRow> {
  await lockAccount(tx, accountId);
  const [stored] = await selectRow(tx, { accountId });
  return stored && isCurrent(stored, now()) ? stored : refreshEntitlements(tx, await loadAccount(tx, accountId));
}

export function rederive(accountId: string): Promise<EntitlementsRow> {
  return transaction(async (tx) => {
    await lockAccount(tx, accountId);
    return refreshEntitlements(tx, await loadAccount(tx, accountId));
  });
}
