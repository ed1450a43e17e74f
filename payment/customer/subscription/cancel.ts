import "server-only";
import { eq } from "drizzle-orm";
import { db } from "@/db";
import { subscriptions } from "@/db/schema";
import { storeFacts } from "../../intake/sync";
import type { CancelWhen, Capability } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { addMonths } from "../../model/time";
import type { ChangeView } from "../../model/views";
import { capabilitiesOf, method } from "../../providers/registry";
import { billUsageNow } from "../usage/report";
import { isUnderWay, withdrawChange } from "./defer";
import { after, type Managed, manage } from "./manage";

export interface CancelOptions {
  /** The default is the end of the period. Ending it sooner refunds nothing. */
  when?: CancelWhen | undefined;
  reason?: string | undefined;
}

const MAX_MONTHS_AHEAD = 24;

export function cancelSubscription(
  accountId: string,
  { when = "period_end", reason }: CancelOptions = {},
): Promise<ChangeView> {
  return manage(accountId, async (managed) => {
    if (when instanceof Date && !(when > now() && when <= addMonths(now(), MAX_MONTHS_AHEAD)))
      throw new BillingError("invalid_date");
    // An overdue or paused subscription has no paid time left to wait for.
    const running = managed.held.status === "active" || managed.held.status === "trialing";
    const soonest = capabilitiesOf(managed.provider.name).includes("cancelNow") ? "now" : "period_end";
    return cancel(managed, running ? when : soonest, reason?.trim() || null);
  });
}

async function cancel(original: Managed, when: CancelWhen, reason: string | null): Promise<ChangeView> {
  const capability: Capability = when === "now" ? "cancelNow" : when === "period_end" ? "cancel" : "cancelOnDate";
  const send = method(original.provider, "cancel", capability);
  const { id, cancelAt, periodEnd, pauseAt } = original.held.subscription;
  if (cancelAt && when !== "now" && +cancelAt === (when === "period_end" ? periodEnd : when)?.getTime())
    return { status: "scheduled" };

  await billUsageNow(original.accountId);
  let managed = original;
  if (when !== "now") {
    // Providers keep one scheduled change at a time.
    if (!isUnderWay(managed)) managed = await withdrawChange(managed);
    if (pauseAt && managed.held.status !== "paused")
      managed = await after(managed, (await method(managed.provider, "resume")(managed.subscribed)).facts);
  }
  await storeFacts(managed.provider, await send(managed.subscribed, when, reason));
  if (reason) await db.update(subscriptions).set({ cancelReason: reason }).where(eq(subscriptions.id, id));
  return { status: when === "now" ? "changed" : "scheduled" };
}

export function uncancelSubscription(accountId: string): Promise<ChangeView> {
  return manage(accountId, async ({ provider, held, subscribed }) => {
    if (!held.subscription.cancelAt) return { status: "unchanged" };
    await storeFacts(provider, await method(provider, "uncancel")(subscribed));
    await db.update(subscriptions).set({ cancelReason: null }).where(eq(subscriptions.id, held.subscription.id));
    return { status: "changed" };
  });
}
