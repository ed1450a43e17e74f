import "server-only";
import { and, eq, type SQL } from "drizzle-orm";
import type { SubscriptionPrice } from "@/config/catalog";
import { db } from "@/db";
import type { DeferredChangeRow } from "@/db/rows";
import { deferredChanges } from "@/db/schema";
import { upsert } from "@/db/statement";
import type { Change } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { HOUR } from "../../model/time";
import { method } from "../../providers/registry";
import { isSwapped } from "../../rules/held";
import { rederive } from "../../store/read-entitlements";
import { codeInForce, covers } from "./code";
import { after, afterCharge, type Managed } from "./manage";
import { type Move, moveTo } from "./plan-change";

/** Over a day, so that even a daily cron runs once between then and the renewal. */
const SWAP_LEAD_MS = 26 * HOUR;

const save = upsert(deferredChanges, [deferredChanges.provider, deferredChanges.subscriptionId]);

export function isChangeOf(provider: string, subscriptionId: string): SQL | undefined {
  return and(eq(deferredChanges.provider, provider), eq(deferredChanges.subscriptionId, subscriptionId));
}

/** A new interval restarts the period, and a code that has been taken off may be too old or used up to put back. */
function cannotSwapBack({ held, code }: Managed, next: SubscriptionPrice): boolean {
  const leavesCode = code?.recurring === true && covers(code, held.price) && !covers(code, next);
  return next.interval !== held.price.interval || leavesCode;
}

/** When an emulated change is sent to the provider, if not at once. */
function swapTime(managed: Managed, next: SubscriptionPrice): Date | null {
  const end = managed.held.subscription.periodEnd;
  return end && cannotSwapBack(managed, next) ? new Date(+end - SWAP_LEAD_MS) : null;
}

/** When a change that is deferred now is first charged, if that is before the end of the period. */
export function earlyChargeTime(managed: Managed, next: SubscriptionPrice): Date | null {
  if (managed.provider.adapter.scheduleChange || next.interval === managed.held.price.interval) return null;
  return swapTime(managed, next);
}

/**
 * Arranges a change for the end of the period. A provider that cannot is told at once and bills nothing, while our
 * own row keeps the paid plan. Where that could not be undone, it is told shortly before the renewal.
 */
export async function deferChange(managed: Managed, { price, quantity, change }: Move): Promise<void> {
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
    swapAt: swapTime(managed, price),
  };
  // Stored first: the provider's webhook may arrive before its reply, and must not take the paid plan away.
  await save(db, row);
  if (row.swapAt === null) await after(managed, await swap(subscribed, change));
  else if (row.swapAt <= now()) await swapLate(managed, row, change);
  await rederive(accountId);
}

/** Sends the provider the pending change whose time has come. */
export async function swapInterval(managed: Managed, row: DeferredChangeRow): Promise<void> {
  const { provider, held, subscribed, code } = managed;
  if (!held.pending) throw new BillingError("subscription_not_active");
  const { change } = await moveTo(managed, held.pending, await codeInForce(provider, subscribed, code));
  await swapLate(managed, row, change);
}

/** For a new interval, or after the old price has renewed, the provider credits the unused time and bills from now. */
async function swapLate(managed: Managed, row: DeferredChangeRow, change: Change): Promise<void> {
  const { provider, held, subscribed } = managed;
  if (change.interval === held.price.interval && now() < row.effectiveAt)
    await after(managed, await method(provider, "changeUnbilled")(subscribed, change));
  else await afterCharge(managed, await method(provider, "changeNow")(subscribed, change, now()));
  await db.update(deferredChanges).set({ swapAt: null }).where(isChangeOf(row.provider, row.subscriptionId));
}

/** Whether the provider has made the pending change already, in a way that can no longer be withdrawn. */
export function isUnderWay(managed: Managed): boolean {
  const { deferred, subscription, pending } = managed.held;
  return (
    deferred !== null && isSwapped(deferred, subscription) && pending !== null && cannotSwapBack(managed, pending.price)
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
