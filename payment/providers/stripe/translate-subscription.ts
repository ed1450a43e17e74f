import type { Moment, SubscriptionFact } from "../../facts";
import type { Subscription } from "./schemas";

export function subscriptionFact(subscription: Subscription, asOf: Moment): SubscriptionFact {
  const items = subscription.items.data.map((item) => ({
    priceId: item.price.id,
    productId: item.price.product ?? null,
    quantity: item.quantity,
    periodStart: item.current_period_start,
    periodEnd: item.current_period_end,
  }));
  return {
    kind: "subscription",
    id: subscription.id,
    owner: { customerId: subscription.customer, reference: subscription.metadata },
    asOf,
    // Pausing collection leaves the status `active`, though nothing is paid any more.
    status: subscription.pause_collection && subscription.status === "active" ? "paused" : subscription.status,
    items,
    startedAt: subscription.start_date,
    trialEnd: subscription.trial_end,
    // The portal sets only the date. Older subscriptions set only the flag.
    cancelAt: subscription.cancel_at ?? (subscription.cancel_at_period_end ? (items[0]?.periodEnd ?? null) : null),
    endedAt: subscription.ended_at,
  };
}
