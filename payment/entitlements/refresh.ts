import { isDeepStrictEqual } from "node:util";
import type { Executor } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { upsert } from "@/db/statement";
import { type Account, factsOf } from "../account";
import { now } from "../clock";
import { creditsDue } from "../credits/due";
import { settleGrants } from "../credits/ledger";
import { recordEvents } from "../events/record";
import { nextWarning, subscriptionEvents } from "../events/subscription-events";
import { earliest } from "../time";
import type { Access } from "../views";
import { deriveEntitlements } from "./derive";
import { rulesHash } from "./rules";

const save = upsert(entitlements, entitlements.accountId);

/** Brings the account's entitlements and credits in line with its facts. The caller holds the account's lock. */
export async function refreshEntitlements(tx: Executor, account: Account): Promise<EntitlementsRow> {
  const time = now();
  const facts = factsOf(account);
  const { access, held, validUntil } = deriveEntitlements(facts, time);
  const credits = creditsDue(facts, time);
  const granted = await settleGrants(tx, account.id, account.grants, credits.grants);

  const row: EntitlementsRow = {
    accountId: account.id,
    plan: access.plan,
    access,
    creditBalance: (account.entitlements?.creditBalance ?? 0) + granted,
    rulesHash: rulesHash(),
    validUntil: earliest([validUntil, credits.nextAt, nextWarning(access.currentSubscription, time)]),
  };
  if (!isDeepStrictEqual(row, account.entitlements)) await save(tx, row);
  const previous = (account.entitlements?.access as Access | undefined)?.currentSubscription ?? null;
  await recordEvents(tx, account.id, subscriptionEvents(previous, held, time));
  return row;
}
