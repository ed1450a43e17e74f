import "server-only";
import { and, eq, type SQL } from "drizzle-orm";
import { findPrice } from "@/config/catalog";
import { db } from "@/db";
import type { DeferredChangeRow } from "@/db/rows";
import { deferredChanges } from "@/db/schema";
import { upsert } from "@/db/statement";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { HOUR } from "../../model/time";
import { method } from "../../providers/registry";
import { isSwapped } from "../../rules/held";
import { rederive } from "../../store/read-entitlements";
import { after, afterCharge, type Managed } from "./manage";
import type { PlannedChange } from "./plan-change";

/** Over a day, so that even a daily cron runs once between then and the renewal. */
const SWAP_LEAD_MS = 26 * HOUR;

const save = upsert(deferredChanges, [deferredChanges.provider, deferredChanges.subscriptionId]);

export function isChangeOf(provider: string, subscriptionId: string): SQL | undefined {
  return and(eq(deferredChanges.provider, provider), eq(deferredChanges.subscriptionId, subscriptionId));
}

/**
 * Arranges a change for the end of the period. A provider that cannot is told at once and bills nothing, while our
 * own row keeps the paid plan. A new interval would restart the period, so then it is told shortly before the renewal.
 */
export async function deferChange(
  managed: Managed,
  { price, quantity, change }: Omit<PlannedChange, "timing">,
): Promise<void> {
  const { accountId, provider, held, subscribed } = managed;
  if (provider.adapter.scheduleChange)
    return void (await after(managed, await provider.adapter.scheduleChange(subscribed, change)));

  const swap = method(provider, "changeUnbilled");
  const effectiveAt = held.subscription.periodEnd;
  if (!effectiveAt) throw new BillingError("subscription_not_active");
  const row: DeferredChangeRow = {
    accountId,
    provider: provider.name,
    subscriptionId: subscribed.id,
    fromPriceId: subscribed.priceId,
    fromSlug: held.price.slug,
    fromQuantity: held.quantity,
    toPriceId: change.priceId,
    toSlug: price.slug,
    toQuantity: quantity,
    effectiveAt,
    swapAt: price.interval === held.price.interval ? null : new Date(+effectiveAt - SWAP_LEAD_MS),
  };
  // Stored first: the provider's webhook may arrive before its reply, and must not take the paid plan away.
  await save(db, row);
  if (row.swapAt === null) await after(managed, await swap(subscribed, change));
  else if (row.swapAt <= now()) await swapInterval(managed, row);
  await rederive(accountId);
}

/** The provider credits the last hours of the old period, and starts the new one now. */
export async function swapInterval(managed: Managed, row: DeferredChangeRow): Promise<void> {
  const price = findPrice(row.toSlug);
  if (price?.type !== "subscription") throw new BillingError("unknown_price");
  const change = { priceId: row.toPriceId, quantity: row.toQuantity, interval: price.interval };
  await afterCharge(managed, await method(managed.provider, "changeNow")(managed.subscribed, change, now()));
  await db.update(deferredChanges).set({ swapAt: null }).where(isChangeOf(row.provider, row.subscriptionId));
}

/** Whether the pending change has been paid for already, and so can no longer be withdrawn. */
export function isUnderWay({ held: { deferred, subscription, price } }: Managed): boolean {
  const next = findPrice(deferred?.toSlug);
  return (
    deferred !== null &&
    isSwapped(deferred, subscription) &&
    next?.type === "subscription" &&
    next.interval !== price.interval
  );
}

/** Leaves the subscription with no pending change, and gives it as it then stands. */
export async function withdrawChange(managed: Managed): Promise<Managed> {
  const { provider, held, subscribed } = managed;
  if (held.subscription.nextAt) return after(managed, await method(provider, "scheduleChange")(subscribed, null));
  if (isUnderWay(managed)) throw new BillingError("too_late");

  if (held.deferred && isSwapped(held.deferred, held.subscription)) {
    const back = { priceId: held.deferred.fromPriceId, quantity: held.quantity, interval: held.price.interval };
    await after(managed, await method(provider, "changeUnbilled")(subscribed, back));
  }
  // Also a row that is not in force, which a later change to its price would bring back.
  const removed = await db.delete(deferredChanges).where(isChangeOf(provider.name, subscribed.id)).returning();
  if (removed.length === 0) return managed;
  await rederive(managed.accountId);
  return after(managed, []);
}
