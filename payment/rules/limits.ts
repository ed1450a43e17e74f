import {
  findPrice,
  getPlan,
  type LimitSlug,
  type Plan,
  type PlanSlug,
  type Price,
  planSlugs,
  SEATS,
} from "@/config/catalog";
import { catalog } from "@/config/plans";
import type { AccountFacts } from "../model/account";
import type { Access, Capacity } from "../model/views";
import { purchaseRevoked } from "./reversal-policy";

export function planWithSeats(slug: PlanSlug, quantity: number): Plan {
  const plan = getPlan(slug);
  return plan.perSeat ? { ...plan, limits: { ...plan.limits, [SEATS]: quantity } } : plan;
}

export function purchasedPrices({ payments }: AccountFacts): Price[] {
  return payments
    .filter((payment) => payment.status === "paid" && payment.reason === "purchase" && !purchaseRevoked(payment))
    .flatMap((payment) => findPrice(payment.priceSlug) ?? [])
    .filter((price) => price.type === "one-time");
}

export function liveGifts({ gifts = [] }: AccountFacts, now: Date): { plan: PlanSlug; until: string | null }[] {
  return gifts.flatMap(({ plan, until }) =>
    planSlugs
      .filter((slug) => slug === plan && (!until || new Date(until) > now))
      .map((slug) => ({ plan: slug, until })),
  );
}

/** What the account has without a subscription: the free plan, gifts, and those bought for life. */
export function purchasedPlans(facts: AccountFacts, now: Date): Plan[] {
  return [
    planSlugs[0],
    ...liveGifts(facts, now).map(({ plan }) => plan),
    ...purchasedPrices(facts).flatMap((price) => price.plan ?? []),
  ].map(getPlan);
}

export function highestLimits(plans: readonly Plan[]): Access["limits"] {
  const highest = (limit: LimitSlug): Capacity => {
    const values = plans.map((plan) => plan.limits[limit]);
    return values.includes("unlimited") ? "unlimited" : Math.max(...values.map(Number));
  };
  return Object.fromEntries(catalog.limits.map((limit) => [limit, highest(limit)])) as Access["limits"];
}
