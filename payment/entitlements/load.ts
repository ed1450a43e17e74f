import { eq } from "drizzle-orm";
import type { Executor } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { billingAccounts } from "@/db/schema";
import type { Grant } from "../credits/due";
import { BillingError } from "../errors";
import { counts, currentModes } from "../provider";
import type { AccountFacts } from "./derive";

export interface LoadedAccount extends AccountFacts {
  grants: Grant[];
  entitlements: EntitlementsRow | null;
}

/** One statement, so it is one consistent view. Rows from a mode that no longer counts are left out. */
export async function loadAccount(executor: Executor, accountId: string): Promise<LoadedAccount> {
  const account = await executor.query.billingAccounts.findFirst({
    where: eq(billingAccounts.id, accountId),
    with: { subscriptions: true, payments: true, grants: true, entitlements: true },
  });
  if (!account) throw new BillingError("not_found");
  const modes = currentModes();
  return {
    subscriptions: account.subscriptions.filter((row) => counts(row, modes)),
    payments: account.payments.filter((row) => counts(row, modes)),
    grants: account.grants,
    entitlements: account.entitlements,
  };
}
