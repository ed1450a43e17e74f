import { isDeepStrictEqual } from "node:util";
import type { Transaction } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { now } from "../clock";
import { creditsDue } from "../credits/due";
import { settleGrants } from "../credits/ledger";
import { earliest } from "../time";
import { deriveEntitlements } from "./derive";
import { loadAccount } from "./load";
import { rulesHash } from "./rules";

/** Brings the account's entitlements and credits in line with its facts. The caller holds the account's lock. */
export async function refreshEntitlements(tx: Transaction, accountId: string): Promise<EntitlementsRow> {
  const time = now();
  const account = await loadAccount(tx, accountId);
  const { access, validUntil } = deriveEntitlements(account, time);
  const credits = creditsDue(account, time);
  const granted = await settleGrants(tx, accountId, account.grants, credits.grants);

  const row: EntitlementsRow = {
    accountId,
    plan: access.plan,
    access,
    creditBalance: (account.entitlements?.creditBalance ?? 0) + granted,
    rulesHash: rulesHash(),
    validUntil: earliest([validUntil, credits.nextAt]),
  };
  if (!isDeepStrictEqual(row, account.entitlements)) {
    await tx.insert(entitlements).values(row).onConflictDoUpdate({ target: entitlements.accountId, set: row });
  }
  return row;
}
