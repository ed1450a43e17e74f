import { type LimitSlug, type Plan, type PlanSlug, type Price, planSlugs, SEATS } from "@/config/catalog";
import { catalog } from "@/config/plans";
import type { AccountFacts } from "../model/account";
import type { Access, Capacity } from "../model/views";
import { purchaseRevoked } from "./reversal-policy";
import { planIn } from "./terms";

export function planWithSeats(plan: Plan, quantity: number): Plan {
  return plan.perSeat ? { ...plan, limits: { ...plan.limits, [SEATS]: quantity } } : plan;
}

export function purchasedPrices({ payments }: AccountFacts): Price[] {
  return payments
    .filter((payment) => payment.status === "paid" && payment.reason === "purchase" && !purchaseRevoked(payment))
    .flatMap((payment) => payment.terms?.price ?? [])
    .filter((price) => price.type === "one-time");
}

export function liveGifts({ gifts = [] }: AccountFacts, now: Date): { plan: PlanSlug; until: string | null }[] {
  return gifts
    .filter(({ until }) => !until || new Date(until) > now)
    .map(({ plan, until }) => ({ plan: plan as PlanSlug, until }));
}

/** What the account has without a subscription: the free plan, gifts, and those bought for life. */
export function purchasedPlans(facts: AccountFacts, now: Date): Plan[] {
  return [
    planSlugs[0],
    ...liveGifts(facts, now).map(({ plan }) => plan),
    ...purchasedPrices(facts).flatMap((price) => price.plan ?? []),
  ].map((slug) => planIn(facts, slug));
}

export function highestLimits(plans: readonly Plan[]): Access["limits"] {
  const highest = (limit: LimitSlug): Capacity => {
    const values = plans.map((plan) => plan.limits[limit]);
    return values.includes("unlimited") ? "unlimited" : Math.max(...values.map(Number));
  };
  return Object.fromEntries(catalog.limits.map((limit) => [limit, highest(limit)])) as Access["limits"];
}
