import { findPrice, getPlan, type LimitSlug, type Plan, type Price, planSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import type { AccountFacts } from "../account";
import { earliest } from "../time";
import { subscriptionView } from "../to-views";
import type { Access } from "../views";
import { type Held, heldSubscriptions } from "./held";
import { purchaseRevoked } from "./reversal-policy";

export interface Entitlements {
  access: Access;
  held: Held[];
  /** When the clock alone changes the result. */
  validUntil: Date | null;
}

/** Pure: the same facts give the same result, in whatever order they were stored. */
export function deriveEntitlements(facts: AccountFacts, now: Date): Entitlements {
  const held = heldSubscriptions(facts, now);
  const purchases = purchasedPrices(facts);
  const plans = [
    getPlan(planSlugs[0]),
    ...held.filter((subscription) => subscription.grantsAccess).map(({ plan }) => plan),
    ...purchases.flatMap((price) => (price.plan ? [getPlan(price.plan)] : [])),
  ];
  const deadlines = held.flatMap(({ subscription, graceEndsAt, pending }) => [
    subscription.cancelAt,
    subscription.pauseAt,
    graceEndsAt,
    pending?.effectiveAt,
  ]);

  return {
    access: {
      plan: plans.reduce((a, b) => (b.tier > a.tier ? b : a)).slug,
      features: catalog.features.filter((feature) => plans.some((plan) => plan.features.includes(feature))),
      limits: highestLimits(plans),
      currentSubscription: held[0] ? subscriptionView(held[0]) : null,
      purchases: [...new Set(purchases.map((price) => price.slug))].sort(),
      trialAvailable:
        facts.subscriptions.every((subscription) => !subscription.trialEnd) &&
        facts.payments.every((payment) => payment.reason !== "trial"),
    },
    held,
    validUntil: earliest(deadlines.filter((date) => date && date > now)),
  };
}

function purchasedPrices({ payments }: AccountFacts): Price[] {
  return payments
    .filter((payment) => payment.status === "paid" && payment.reason === "purchase" && !purchaseRevoked(payment))
    .flatMap((payment) => findPrice(payment.priceSlug) ?? [])
    .filter((price) => price.type === "one-time");
}

function highestLimits(plans: readonly Plan[]): Access["limits"] {
  const highest = (limit: LimitSlug): number | "unlimited" => {
    const values = plans.map((plan) => plan.limits[limit]);
    return values.includes("unlimited") ? "unlimited" : Math.max(...values.map(Number));
  };
  return Object.fromEntries(catalog.limits.map((limit) => [limit, highest(limit)])) as Access["limits"];
}
