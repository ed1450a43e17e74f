import type { Moment, SubscriptionFact } from "../../model/facts";
import type { Subscription } from "./schemas";

export function subscriptionFact(subscription: Subscription, asOf: Moment): SubscriptionFact {
  const { currentBillingPeriod: period, scheduledChange } = subscription;
  const scheduled = (action: string): Date | null =>
    scheduledChange?.action === action ? scheduledChange.effectiveAt : null;
  return {
    kind: "subscription",
    id: subscription.id,
    owner: {
      customerId: subscription.customerId,
      checkoutId: subscription.transactionId ?? undefined,
      reference: subscription.customData,
    },
    asOf,
    status: subscription.status,
    items: subscription.items.map(({ price, quantity }) => ({
      priceId: price.id,
      productId: price.productId,
      quantity,
      // Paddle may bill in the buyer's currency, at an amount that the price does not state.
      unitAmount: price.unitPrice.currencyCode === subscription.currencyCode ? price.unitPrice.amount : null,
      periodStart: period?.startsAt ?? null,
      periodEnd: period?.endsAt ?? null,
    })),
    next: null,
    startedAt: subscription.startedAt ?? subscription.createdAt,
    trialEnd:
      subscription.status === "trialing"
        ? (period?.endsAt ?? null)
        : (subscription.items[0]?.trialDates?.endsAt ?? null),
    cancelAt: scheduled("cancel"),
    endedAt: subscription.canceledAt,
    pauseAt: subscription.status === "paused" ? subscription.pausedAt : scheduled("pause"),
  };
}
