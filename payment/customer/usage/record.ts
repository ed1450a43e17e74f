import "server-only";
import { and, eq, lt, sql } from "drizzle-orm";
import type { MeterSlug } from "@/config/catalog";
import { overageCost } from "@/config/overage";
import { catalog } from "@/config/plans";
import { db, type Executor, within } from "@/db";
import { usageCounters, usageRecords } from "@/db/schema";
import { upsert } from "@/db/statement";
import { now } from "../../model/clock";
import { BillingError, requireCount, requireKey } from "../../model/errors";
import { earliest } from "../../model/time";
import type { UsageView } from "../../model/views";
import { findSettings } from "../../providers/registry";
import { judgeOverage } from "../../rules/ceiling";
import { currentMonth } from "../../rules/usage-months";
import { usageState } from "../../rules/usage-views";
import { readMetered } from "../../store/counters";
import { accessOf, lockEntitlements } from "../../store/read-entitlements";
import { recordEvents } from "../../store/record-events";

export interface UsageOptions {
  meter: MeterSlug;
  /** The default is 1. */
  quantity?: number | undefined;
  /** A repeated call within 35 days counts once. */
  idempotencyKey?: string | undefined;
  tx?: Executor | undefined;
}

const saveCounter = upsert(usageCounters, [usageCounters.accountId, usageCounters.meter]);

/**
 * Counts use, all or nothing. Beyond the allowance it is priced at once, or refused with `usage_exhausted`. Beyond the
 * ceiling it is refused with `overage_ceiling_reached`.
 */
export async function recordUsage(accountId: string, options: UsageOptions): Promise<UsageView> {
  const { meter, quantity = 1, idempotencyKey } = options;
  requireCount("quantity", quantity, 1e9);
  const key = idempotencyKey === undefined ? null : requireKey(idempotencyKey);

  const outcome = await within(options.tx, async (tx) => {
    const access = accessOf(await lockEntitlements(tx, accountId));
    const [time, metered] = [now(), await readMetered(tx, accountId)];
    const before = usageState(access, metered, time);
    const isKey =
      key && and(eq(usageRecords.accountId, accountId), eq(usageRecords.meter, meter), eq(usageRecords.key, key));
    if (isKey && (await tx.$count(usageRecords, isKey)) > 0) return before.usage[meter];

    const stored = metered.counters.find((row) => row.meter === meter);
    const month = currentMonth(access, meter, stored, time);
    const allowance = access.allowances[meter];
    const used = month.used + quantity;
    if (allowance.included !== "unlimited" && used > allowance.included && !allowance.overage)
      throw new BillingError("usage_exhausted", { meter, included: allowance.included });

    const added = overageCost(used, allowance) - overageCost(month.used, allowance);
    if (added > 0 && before.overage) {
      const next = overageCost(used + 1, allowance) - overageCost(used, allowance);
      const { fits, events } = judgeOverage(accountId, before.overage, month, { added, next });
      await recordEvents(tx, accountId, events);
      // Thrown only after the commit, or the event would be undone with it.
      if (!fits)
        return new BillingError("overage_ceiling_reached", {
          meter,
          ceiling: before.overage.ceiling,
          currency: catalog.currency,
        });
    }

    const payer = added > 0 ? access.currentSubscription : null;
    const billAt = payer && (findSettings(payer.provider)?.metersUsage ? time : month.endsAt);
    const counter = {
      ...month,
      accountId,
      meter,
      used,
      cost: month.cost + added,
      unbilled: (stored?.unbilled ?? 0) + added,
      billAt: earliest([stored?.billAt, billAt]),
      subscriptionId: payer?.id ?? stored?.subscriptionId ?? null,
    };
    await saveCounter(tx, counter);
    if (key) await tx.insert(usageRecords).values({ accountId, meter, key });
    const counters = [counter, ...metered.counters.filter((row) => row !== stored)];
    return usageState(access, { ...metered, counters }, time).usage[meter];
  });
  if (outcome instanceof BillingError) throw outcome;
  return outcome;
}

export async function forgetOldUsageKeys(): Promise<void> {
  await db.delete(usageRecords).where(lt(usageRecords.createdAt, sql`now() - interval '35 days'`));
}
