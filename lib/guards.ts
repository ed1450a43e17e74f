import "server-only";
import { type FeatureSlug, getPlan, type PlanSlug, type PriceSlug } from "@/config/catalog";
import type { MemberBilling } from "./billing";
import { AccessError, needOf } from "./errors";
import type { Need } from "./need";

/** An action's `ctx`, a route's context, or a page's viewer. */
interface Asker {
  billing: MemberBilling;
}

export async function requireSeat({ billing }: Asker): Promise<void> {
  await billing.seatedState();
}

export async function requireFeature({ billing }: Asker, feature: FeatureSlug): Promise<void> {
  const { features, hasSeat } = await billing.getState();
  if (features.includes(feature)) return;
  if (!hasSeat) await billing.seatedState();
  throw new AccessError("feature_required", { kind: "feature", feature });
}

/** One that gives access now: running, on trial, or overdue within its grace. A purchase for life is none. */
export async function requireSubscription({ billing }: Asker): Promise<void> {
  if (!(await billing.seatedState()).subscribed)
    throw new AccessError("subscription_required", { kind: "subscription" });
}

export async function requirePurchase({ billing }: Asker, price: PriceSlug): Promise<void> {
  if (!(await billing.seatedState()).purchases.includes(price))
    throw new AccessError("purchase_required", { kind: "purchase", price });
}

/** That plan, or one listed after it. Prefer `requireFeature`, which survives a reshuffle of the plans. */
export async function requireTier({ billing }: Asker, plan: PlanSlug): Promise<void> {
  const state = await billing.seatedState();
  if ((state.oldTier ?? getPlan(state.plan).tier) < getPlan(plan).tier)
    throw new AccessError("tier_required", { kind: "tier", plan });
}

/** Only looks. `spendCredits` and `reserveCredits` check again, and atomically. */
export async function requireCredits({ billing }: Asker, amount: number): Promise<void> {
  const { available } = (await billing.seatedState()).credits;
  if (available < amount)
    throw new AccessError("insufficient_credits", { kind: "credits", amount }, { needed: amount, available });
}

/** For pages, which show a prompt rather than fail: gives what a guard found missing, or null. */
export function missing(guard: Promise<void>): Promise<Need | null> {
  return guard.then(
    () => null,
    (error) => needOf(error) ?? Promise.reject(error),
  );
}
