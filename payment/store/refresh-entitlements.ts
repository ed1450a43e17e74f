import { isDeepStrictEqual } from "node:util";
import type { Executor } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { entitlements } from "@/db/schema";
import { upsert } from "@/db/statement";
import type { Account } from "../model/account";
import { now } from "../model/clock";
import { earliest } from "../model/time";
import type { Access } from "../model/views";
import { factsOf } from "../rules/account-facts";
import { allowsOverage } from "../rules/allowances";
import { deriveEntitlements } from "../rules/entitlements";
import { rulesHash } from "../rules/hash";
import { nextWarning, subscriptionEvents } from "../rules/subscription-events";
import { billSoon } from "./counters";
import { readEditions } from "./editions";
import { addRetiredPlans, saveCompletedTerms } from "./old-terms";
import { ownersHadTrial } from "./people";
import { recordEvents } from "./record-events";
import { refreshCredits } from "./refresh-credits";

export const saveEntitlements = upsert(entitlements, entitlements.accountId);

/** Brings the account's entitlements and credits in line with its facts. The caller holds the account's lock. */
export async function refreshEntitlements(tx: Executor, account: Account): Promise<EntitlementsRow> {
  const time = now();
  const previous = account.entitlements?.access as Access | undefined;
  const isOutdated = account.entitlements?.rulesHash !== rulesHash();
  // The config has been edited, and sales from now on are on its terms.
  if (previous && isOutdated) await readEditions(tx);
  await saveCompletedTerms(tx, account);
  await addRetiredPlans(tx, account);
  const facts = factsOf(account);
  const { access, held, validUntil } = deriveEntitlements(facts, time);
  // Asking costs queries, so a yes is carried along. A checkout asks afresh.
  if (isOutdated || !previous?.trialAvailable) access.trialAvailable &&= !(await ownersHadTrial(tx, account.id));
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
  // Some providers take no charge on a subscription that has ended.
  if (allowsOverage(previous) && !allowsOverage(access)) await billSoon(tx, account.id);
  await recordEvents(tx, account.id, subscriptionEvents(previous?.currentSubscription ?? null, held, time));
  return row;
}
