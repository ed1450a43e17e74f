import "server-only";
import { and, asc, isNull, lte } from "drizzle-orm";
import { log } from "@/config/log";
import { db } from "@/db";
import type { DeferredChangeRow } from "@/db/rows";
import { deferredChanges, entitlements, payments } from "@/db/schema";
import { recentlyClosed, scrubEvents } from "../customer/closing/scrub";
import { isChangeOf, swapInterval } from "../customer/subscription/defer";
import { freshManaged } from "../customer/subscription/manage";
import { forgetOldUsageKeys } from "../customer/usage/record";
import { accountsToBill, draftReports } from "../customer/usage/report";
import { eventsToRetry } from "../intake/inbox";
import { processEvent } from "../intake/process";
import { now } from "../model/clock";
import { BillingError, describeError } from "../model/errors";
import { HOUR } from "../model/time";
import { configuredProviders, openProvider } from "../providers/registry";
import { isSwapped } from "../rules/held";
import { readEditions } from "../store/editions";
import { withLease } from "../store/lease";
import { rederive } from "../store/read-entitlements";

const BATCH = 500;
const SWAP_RETRY_MS = 6 * HOUR;

export interface DueWorkReport {
  changes: number;
  accounts: number;
  events: number;
  usage: number;
  closed: number;
  failures: number;
}

/** Does what the clock has made due. It is safe to run at any time, and in several places at once. */
export async function runDueWork({ signal }: { signal?: AbortSignal } = {}): Promise<DueWorkReport> {
  const report: DueWorkReport = { changes: 0, accounts: 0, events: 0, usage: 0, closed: 0, failures: 0 };
  async function each<Item>(
    kind: keyof DueWorkReport,
    items: Item[],
    work: (item: Item) => Promise<unknown>,
  ): Promise<void> {
    for (const item of items) {
      if (signal?.aborted) return;
      try {
        await work(item);
        report[kind]++;
      } catch (error) {
        report.failures++;
        log.error(`Scheduled billing work (${kind}) failed: ${describeError(error)}`);
      }
    }
  }

  await readEditions(db);
  await each(
    "changes",
    await db
      .select()
      .from(deferredChanges)
      .where(lte(deferredChanges.swapAt, now()))
      .orderBy(asc(deferredChanges.swapAt)),
    runSwap,
  );
  for (let full = true; full && !signal?.aborted; ) {
    const [done, due] = [report.accounts, await accountsDue()];
    await each("accounts", due, ({ accountId }) => rederive(accountId));
    full = due.length === BATCH && report.accounts > done;
  }
  await each("accounts", await accountsWithoutTerms(), ({ accountId }) => rederive(accountId));
  await each("events", await eventsToRetry(configuredProviders(), BATCH), async (event) =>
    processEvent(await openProvider(event.provider), event),
  );
  await each("usage", await accountsToBill(), ({ accountId }) => draftReports(accountId));
  await forgetOldUsageKeys();
  await each("closed", await recentlyClosed(), ({ id }) => scrubEvents(id, { recentOnly: true }));
  return report;
}

function accountsDue(): Promise<{ accountId: string }[]> {
  return db
    .select({ accountId: entitlements.accountId })
    .from(entitlements)
    .where(lte(entitlements.validUntil, now()))
    .orderBy(asc(entitlements.validUntil))
    .limit(BATCH);
}

/** From an earlier release. Reading such an account gives its rows their terms. */
function accountsWithoutTerms(): Promise<{ accountId: string }[]> {
  return db.selectDistinct({ accountId: payments.accountId }).from(payments).where(isNull(payments.terms)).limit(BATCH);
}

function runSwap({ accountId, provider, subscriptionId }: DeferredChangeRow): Promise<void> {
  const isDue = and(isChangeOf(provider, subscriptionId), lte(deferredChanges.swapAt, now()));
  const postpone = (swapAt: Date | null): Promise<unknown> => db.update(deferredChanges).set({ swapAt }).where(isDue);

  return withLease(accountId, async () => {
    if ((await db.$count(deferredChanges, isDue)) === 0) return;
    try {
      const managed = await freshManaged(accountId, subscriptionId);
      const { deferred, subscription, pending, status } = managed.held;
      if (!deferred || isSwapped(deferred, subscription)) await postpone(null);
      else if (pending && status === "active" && !subscription.pauseAt) await swapInterval(managed, deferred);
      // It waits while the subscription is overdue, or set to pause or end. The customer may yet change that.
      else await postpone(new Date(+now() + SWAP_RETRY_MS));
    } catch (error) {
      if (!(error instanceof BillingError) || error.code === "provider_unavailable") throw error;
      if (error.code === "no_subscription") return void (await postpone(null));
      await postpone(new Date(+now() + SWAP_RETRY_MS));
      throw error;
    }
  });
}
