import { catalog } from "@/config/plans";
import type { AccountFacts } from "../model/account";
import { earliest } from "../model/time";
import type { Access } from "../model/views";
import { allowancesOf } from "./allowances";
import { type Held, heldSubscriptions } from "./held";
import { highestLimits, liveGifts, purchasedPlans, purchasedPrices } from "./limits";
import { isListedPlan } from "./terms";
import { subscriptionView } from "./to-views";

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
    ...purchasedPlans(facts, now),
    ...held.filter(({ grantsAccess }) => grantsAccess).map(({ plan }) => plan),
  ];
  const best = plans.reduce((a, b) => (b.tier > a.tier ? b : a));
  const deadlines = held.flatMap(({ subscription, graceEndsAt, pending, revokedAt }) => [
    revokedAt,
    subscription.cancelAt,
    subscription.pauseAt,
    graceEndsAt,
    pending?.effectiveAt,
  ]);

  return {
    access: {
      plan: best.slug,
      ...(!isListedPlan(best.slug) && { oldTier: best.tier }),
      features: catalog.features.filter((feature) => plans.some((plan) => plan.features.includes(feature))),
      limits: highestLimits(plans),
      allowances: allowancesOf(plans, held[0]),
      currentSubscription: held[0] ? subscriptionView(held[0]) : null,
      subscribed: held.some(({ grantsAccess }) => grantsAccess),
      purchases: [...new Set(purchases.map((price) => price.slug))].sort(),
      trialAvailable:
        facts.subscriptions.every((subscription) => !subscription.trialEnd) &&
        facts.payments.every((payment) => payment.reason !== "trial"),
    },
    held,
    validUntil: earliest(
      [...deadlines, ...liveGifts(facts, now).map(({ until }) => (until ? new Date(until) : null))].filter(
        (date) => date && date > now,
      ),
    ),
  };
}
