import { isDeepStrictEqual } from "node:util";
import type { Executor } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { upsert } from "@/db/statement";
import { type Account, factsOf } from "../account";
import { now } from "../clock";
import { creditsDue } from "../credits/due";
import { settleGrants } from "../credits/ledger";
import { earliest } from "../time";
import { deriveEntitlements } from "./derive";
import { rulesHash } from "./rules";

const save = upsert(entitlements, entitlements.accountId);

/** Brings the account's entitlements and credits in line with its facts. The caller holds the account's lock. */
export async function refreshEntitlements(tx: Executor, account: Account): Promise<EntitlementsRow> {
  const time = now();
  const facts = factsOf(account);
  const { access, validUntil } = deriveEntitlements(facts, time);
  const credits = creditsDue(facts, time);
  const granted = await settleGrants(tx, account.id, account.grants, credits.grants);

  const row: EntitlementsRow = {
    accountId: account.id,
    plan: access.plan,
    access,
    creditBalance: (account.entitlements?.creditBalance ?? 0) + granted,
    rulesHash: rulesHash(),
    validUntil: earliest([validUntil, credits.nextAt]),
  };
  if (!isDeepStrictEqual(row, account.entitlements)) await save(tx, row);
  return row;
}
