import { isDeepStrictEqual } from "node:util";
import type { Executor } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { upsert } from "@/db/statement";
import { now } from "../model/clock";
import { earliest } from "../model/time";
import type { Access } from "../model/views";
import { allowsOverage } from "../rules/allowances";
import { deriveEntitlements } from "../rules/entitlements";
import { rulesHash } from "../rules/hash";
import { nextWarning, subscriptionEvents } from "../rules/subscription-events";
import { type Account, factsOf } from "./account";
import { billSoon } from "./counters";
import { recordEvents } from "./record-events";
import { refreshCredits } from "./refresh-credits";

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
