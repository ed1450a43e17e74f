import { isDeepStrictEqual } from "node:util";
import type { Executor } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { upsert } from "@/db/statement";
import { type Account, factsOf } from "../account";
import { now } from "../clock";
import { refreshCredits } from "../credits/refresh";
import { recordEvents } from "../events/record";
import { nextWarning, subscriptionEvents } from "../events/subscription-events";
import { earliest } from "../time";
import { allowsOverage } from "../usage/allowances";
import { billSoon } from "../usage/counters";
import type { Access } from "../views";
import { deriveEntitlements } from "./derive";
import { rulesHash } from "./rules";

export const saveEntitlements = upsert(entitlements, entitlements.accountId);

/** Brings the account's entitlements and credits in line with its facts. The caller holds the account's lock. */
export async function refreshEntitlements(tx: Executor, account: Account): Promise<EntitlementsRow> {
  const time = now();
  const facts = factsOf(account);
  const { access, held, validUntil } = deriveEntitlements(facts, time);
  const credits = await refreshCredits(tx, account, facts, time);

  const row: EntitlementsRow = {
    ...credits,
    accountId: account.id,
    plan: access.plan,
    access,
    rulesHash: rulesHash(),
    validUntil: earliest([validUntil, credits.validUntil, nextWarning(access.currentSubscription, time)]),
  };
  if (!isDeepStrictEqual(row, account.entitlements)) await saveEntitlements(tx, row);
  const previous = account.entitlements?.access as Access | undefined;
  // Some providers take no charge on a subscription that has ended.
  if (allowsOverage(previous) && !allowsOverage(access)) await billSoon(tx, account.id);
  await recordEvents(tx, account.id, subscriptionEvents(previous?.currentSubscription ?? null, held, time));
  return row;
}
