import { findPrice, getPlan, type LimitSlug, type Plan, type Price, planSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import type { PaymentRow, SubscriptionRow } from "@/db/rows";
import { earliest } from "../time";
import type { Access, SubscriptionView } from "../views";
import { hasEnded, type Standing, standingOf } from "./standing";

/** Everything that an account's entitlements follow from. */
export interface AccountFacts {
  subscriptions: readonly SubscriptionRow[];
  payments: readonly PaymentRow[];
}

export interface Entitlements {
  access: Access;
  /** When the clock alone changes the result. */
  validUntil: Date | null;
}

type Held = Standing & { price: Price; plan: Plan };

/** Pure: the same facts give the same result, in whatever order they were stored. */
export function deriveEntitlements(facts: AccountFacts, now: Date): Entitlements {
  const held = heldSubscriptions(facts, now);
  const purchases = purchasedPrices(facts);
  const plans = [
    getPlan(planSlugs[0]),
    ...held.filter((subscription) => subscription.grantsAccess).map(({ plan }) => plan),
    ...purchases.flatMap((price) => (price.plan ? [getPlan(price.plan)] : [])),
  ];
  const best = plans.reduce((a, b) => (b.tier > a.tier ? b : a));

  return {
    access: {
      plan: best.slug,
      features: catalog.features.filter((feature) => plans.some((plan) => plan.features.includes(feature))),
      limits: highestLimits(plans),
      currentSubscription: held[0] ? subscriptionView(held[0]) : null,
      purchases: [...new Set(purchases.map((price) => price.slug))].sort(),
      trialAvailable:
        facts.subscriptions.every((subscription) => !subscription.trialEnd) &&
        facts.payments.every((payment) => payment.reason !== "trial"),
    },
    validUntil: earliest(
      held
        .flatMap(({ subscription, graceEndsAt }) => [subscription.cancelAt, graceEndsAt])
        .filter((date) => date && date > now),
    ),
  };
}

/** The subscriptions that have not ended. Should there be several, the one that gives the most is first. */
export function heldSubscriptions({ subscriptions, payments }: AccountFacts, now: Date): Held[] {
  return subscriptions
    .flatMap((subscription): Held[] => {
      const standing = standingOf(subscription, payments, site.billing.graceDays, now);
      const price = findPrice(subscription.priceSlug);
      return price?.plan && !hasEnded(standing.status) ? [{ ...standing, price, plan: getPlan(price.plan) }] : [];
    })
    .sort(
      (a, b) =>
        Number(b.grantsAccess) - Number(a.grantsAccess) ||
        b.plan.tier - a.plan.tier ||
        +b.subscription.startedAt - +a.subscription.startedAt ||
        a.subscription.providerId.localeCompare(b.subscription.providerId),
    );
}

function purchasedPrices({ payments }: AccountFacts): Price[] {
  return payments
    .filter((payment) => payment.status === "paid" && payment.reason === "purchase")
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

function subscriptionView({ subscription, status, price, graceEndsAt }: Held): SubscriptionView {
  return {
    status,
    priceSlug: price.slug,
    quantity: subscription.quantity,
    provider: subscription.provider,
    cancelAtPeriodEnd: subscription.cancelAt !== null,
    cancelAt: subscription.cancelAt?.toISOString() ?? null,
    currentPeriodEnd: subscription.periodEnd?.toISOString() ?? null,
    trialEnd: subscription.trialEnd?.toISOString() ?? null,
    graceEndsAt: graceEndsAt?.toISOString() ?? null,
  };
}
