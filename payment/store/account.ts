import "server-only";
import { eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { db, type Executor } from "@/db";
import { billingAccounts } from "@/db/schema";
import { param, statement } from "@/db/statement";
import type { Account, AccountFacts } from "../model/account";
import { BillingError } from "../model/errors";
import { factsOf } from "../rules/account-facts";
import { completeTerms } from "./old-terms";

/** Where a transaction keeps the id of the account that it has found, so that the next statement need not wait to be told. */
export const FOUND_ACCOUNT = {
  set: (id: SQLWrapper): SQL => sql`set_config('billing.account', ${id}, true)`,
  id: sql`nullif(current_setting('billing.account', true), '')`,
};

const selectAccount = statement((db) =>
  db.query.billingAccounts.findFirst({
    columns: { id: true, closedAt: true, gifts: true },
    where: eq(billingAccounts.id, sql`coalesce(${param("id")}, ${FOUND_ACCOUNT.id})`),
    with: { subscriptions: true, deferredChanges: true, payments: true, grants: true, entitlements: true },
  }),
);

// Weaker than FOR UPDATE, so that rows which merely refer to the account can still be inserted.
const selectLocked = statement((db) =>
  db
    .select({ id: billingAccounts.id })
    .from(billingAccounts)
    .where(eq(billingAccounts.id, param("id")))
    .for("no key update"),
);

/** One statement, and so one consistent view. */
export async function loadAccount(executor: Executor, id: string): Promise<Account> {
  const account = await selectAccount(executor, { id });
  if (!account) throw new BillingError("not_found");
  return completeTerms(executor, account);
}

export async function loadFoundAccount(tx: Executor): Promise<Account | undefined> {
  const account = await selectAccount(tx, { id: null });
  return account && completeTerms(tx, account);
}

/**
 * Makes all other writers of this account wait until the transaction ends. Read in a later statement: one that waits
 * for a lock goes on seeing other rows as they were when it began.
 */
export async function lockAccount(tx: Executor, id: string): Promise<void> {
  if ((await selectLocked(tx, { id })).length === 0) throw new BillingError("not_found");
}

export async function readFacts(id: string): Promise<AccountFacts> {
  return factsOf(await loadAccount(db, id));
}

export function withRow<Row extends { id: string }>(rows: readonly Row[], row: Row): Row[] {
  return [...rows.filter(({ id }) => id !== row.id), row];
}
