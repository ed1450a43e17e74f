import type { Plan, Price, SubscriptionPrice } from "@/config/catalog";
import { site } from "@/config/site";
import type { DeferredChangeRow, PaymentRow, SubscriptionRow } from "@/db/rows";
import type { AccountFacts } from "../model/account";
import { planWithSeats } from "./limits";
import { periodRevocation } from "./reversal-policy";
import { hasEnded, paymentsOf, type Standing, standingOf } from "./standing";
import { planIn } from "./terms";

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
  /** When the money that was kept for this period runs out, if that is before its end. */
  revokedAt: Date | null;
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

function hold(subscription: SubscriptionRow, facts: AccountFacts, now: Date): Held | null {
  const { payments, deferredChanges } = facts;
  const standing = standingOf(subscription, payments, site.billing.graceDays, now);
  const deferred = deferredChanges.find((change) => isInForce(change, subscription, now)) ?? null;
  const terms = deferred
    ? termsOf(deferred.fromPrice, deferred.fromQuantity)
    : termsOf(subscription.price, subscription.quantity);
  if (!terms || hasEnded(standing.status)) return null;

  const next = deferred
    ? termsOf(deferred.toPrice, deferred.toQuantity)
    : termsOf(subscription.nextPrice, subscription.nextQuantity);
  const effectiveAt = deferred?.effectiveAt ?? subscription.nextAt;
  const endsFirst = effectiveAt && subscription.cancelAt && subscription.cancelAt <= effectiveAt;
  const revocation = periodRevocation(
    paymentsOf(subscription, payments).filter(
      ({ status, periodEnd }) => status === "paid" && periodEnd?.getTime() === subscription.periodEnd?.getTime(),
    ),
    payments,
  );
  const revokedBy = revocation && !(revocation.from && now < revocation.from) ? revocation.by : null;
  return {
    ...standing,
    ...terms,
    grantsAccess: standing.grantsAccess && !revokedBy,
    plan: planWithSeats(planIn(facts, terms.price.plan), terms.quantity),
    pending: next && effectiveAt && !endsFirst ? { ...next, effectiveAt } : null,
    payments: paymentsOf(subscription, payments),
    deferred,
    revokedBy,
    revokedAt: revocation?.from ?? null,
  };
}

function termsOf(price: Price | null | undefined, quantity: number | null): Terms | null {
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
