import "server-only";
import { and, eq, lt, sql } from "drizzle-orm";
import type { MeterSlug } from "@/config/catalog";
import { overageCost } from "@/config/overage";
import { db, type Executor, within } from "@/db";
import { usageCounters, usageRecords } from "@/db/schema";
import { param, statement, upsert } from "@/db/statement";
import { now } from "../../model/clock";
import { BillingError, requireCount, requireKey } from "../../model/errors";
import { earliest } from "../../model/time";
import type { UsageView } from "../../model/views";
import { findSettings } from "../../providers/registry";
import { currentMonth, usageView } from "../../rules/usage-months";
import { accessOf, lockEntitlements } from "../../store/read-entitlements";

export interface UsageOptions {
  meter: MeterSlug;
  /** The default is 1. */
  quantity?: number | undefined;
  /** A repeated call within 35 days counts once. */
  idempotencyKey?: string | undefined;
  tx?: Executor | undefined;
}

const selectCounter = statement((db) =>
  db
    .select()
    .from(usageCounters)
    .where(and(eq(usageCounters.accountId, param("accountId")), eq(usageCounters.meter, param("meter")))),
);
const saveCounter = upsert(usageCounters, [usageCounters.accountId, usageCounters.meter]);

/** Counts use, all or nothing. Beyond the allowance it is priced at once, or refused with `usage_exhausted`. */
export async function recordUsage(accountId: string, options: UsageOptions): Promise<UsageView> {
  const { meter, quantity = 1, idempotencyKey } = options;
  requireCount("quantity", quantity, 1e9);
  const key = idempotencyKey === undefined ? null : requireKey(idempotencyKey);

  return within(options.tx, async (tx) => {
    const access = accessOf(await lockEntitlements(tx, accountId));
    const [time, [stored]] = [now(), await selectCounter(tx, { accountId, meter })];
    const month = currentMonth(access, stored, time);
    const isKey =
      key && and(eq(usageRecords.accountId, accountId), eq(usageRecords.meter, meter), eq(usageRecords.key, key));
    if (isKey && (await tx.$count(usageRecords, isKey)) > 0) return usageView(meter, access, month, time);

    const allowance = access.allowances[meter];
    const used = month.used + quantity;
    if (allowance.included !== "unlimited" && used > allowance.included && !allowance.overage)
      throw new BillingError("usage_exhausted", { meter, included: allowance.included });

    const added = overageCost(used, allowance) - overageCost(month.used, allowance);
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
    return usageView(meter, access, counter, time);
  });
}

export async function forgetOldUsageKeys(): Promise<void> {
  await db.delete(usageRecords).where(lt(usageRecords.createdAt, sql`now() - interval '35 days'`));
}
