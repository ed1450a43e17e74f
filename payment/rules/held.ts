import { findPrice, type Plan, type SubscriptionPrice } from "@/config/catalog";
import { site } from "@/config/site";
import type { DeferredChangeRow, PaymentRow, SubscriptionRow } from "@/db/rows";
import type { AccountFacts } from "../model/account";
import { planWithSeats } from "./limits";
import { periodRevokedBy } from "./reversal-policy";
import { hasEnded, paymentsOf, type Standing, standingOf } from "./standing";

export interface Terms {
  price: SubscriptionPrice;
  quantity: number;
}

/** A subscription that has not ended. Its terms are what the customer has paid for, whatever the provider's row says. */
export interface Held extends Standing, Terms {
  plan: Plan;
  payments: PaymentRow[];
  pending: (Terms & { effectiveAt: Date }) | null;
  /** Ours, where we emulate the pending change. */
  deferred: DeferredChangeRow | null;
  revokedBy: "refund" | "dispute" | null;
}

/** Should there be several, the one that gives the most is first. */
export function heldSubscriptions(facts: AccountFacts, now: Date): Held[] {
  return facts.subscriptions
    .flatMap((subscription) => hold(subscription, facts, now) ?? [])
    .sort(
      (a, b) =>
        Number(b.grantsAccess) - Number(a.grantsAccess) ||
        b.plan.tier - a.plan.tier ||
        +b.subscription.startedAt - +a.subscription.startedAt ||
        a.subscription.providerId.localeCompare(b.subscription.providerId),
    );
}

function hold(subscription: SubscriptionRow, { payments, deferredChanges }: AccountFacts, now: Date): Held | null {
  const standing = standingOf(subscription, payments, site.billing.graceDays, now);
  const deferred = deferredChanges.find((change) => isInForce(change, subscription, now)) ?? null;
  const terms = deferred
    ? termsOf(deferred.fromSlug, deferred.fromQuantity)
    : termsOf(subscription.priceSlug, subscription.quantity);
  if (!terms || hasEnded(standing.status)) return null;

  const next = deferred
    ? termsOf(deferred.toSlug, deferred.toQuantity)
    : termsOf(subscription.nextPriceSlug, subscription.nextQuantity);
  const effectiveAt = deferred?.effectiveAt ?? subscription.nextAt;
  const endsFirst = effectiveAt && subscription.cancelAt && subscription.cancelAt <= effectiveAt;
  const revokedBy = periodRevokedBy(
    paymentsOf(subscription, payments).filter(
      ({ status, periodEnd }) => status === "paid" && periodEnd?.getTime() === subscription.periodEnd?.getTime(),
    ),
  );
  return {
    ...standing,
    ...terms,
    grantsAccess: standing.grantsAccess && !revokedBy,
    plan: planWithSeats(terms.price.plan, terms.quantity),
    pending: next && effectiveAt && !endsFirst ? { ...next, effectiveAt } : null,
    payments: paymentsOf(subscription, payments),
    deferred,
    revokedBy,
  };
}

function termsOf(slug: string | null, quantity: number | null): Terms | null {
  const price = findPrice(slug ?? undefined);
  return price?.type === "subscription" && quantity !== null ? { price, quantity } : null;
}

/** Whether the provider's row has the new price already. */
export function isSwapped(change: DeferredChangeRow, subscription: SubscriptionRow): boolean {
  return subscription.priceId === change.toPriceId && subscription.quantity === change.toQuantity;
}

/** A change lapses by itself when the provider's row is on neither side of it, as after an edit in the dashboard. */
function isInForce(change: DeferredChangeRow, subscription: SubscriptionRow, now: Date): boolean {
  if (change.provider !== subscription.provider || change.subscriptionId !== subscription.providerId) return false;
  if (isSwapped(change, subscription)) return now < change.effectiveAt;
  return (
    change.swapAt !== null &&
    subscription.priceId === change.fromPriceId &&
    subscription.quantity === change.fromQuantity
  );
}
