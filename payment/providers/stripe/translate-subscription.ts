import type { Moment, SubscriptionFact } from "../../model/facts";
import { fromStripeAmount } from "./money";
import type { Subscription } from "./schemas";

export function planFacts(subscription: Subscription, asOf: Moment): SubscriptionFact[] {
  return subscription.metadata.forUsage ? [] : [subscriptionFact(subscription, asOf)];
}

function subscriptionFact(subscription: Subscription, asOf: Moment): SubscriptionFact {
  const items = subscription.items.data.map((item) => ({
    priceId: item.price.id,
    productId: item.price.product ?? null,
    quantity: item.quantity,
    unitAmount:
      typeof item.price.unit_amount === "number"
        ? fromStripeAmount(item.price.unit_amount, subscription.currency)
        : null,
    periodStart: item.current_period_start,
    periodEnd: item.current_period_end,
  }));
  return {
    kind: "subscription",
    id: subscription.id,
    owner: { customerId: subscription.customer, reference: subscription.metadata.reference },
    asOf,
    // Pausing collection leaves the status `active`, though nothing is paid any more.
    status: subscription.pause_collection && subscription.status === "active" ? "paused" : subscription.status,
    items,
    next: nextPhase(subscription),
    startedAt: subscription.start_date,
    trialEnd: subscription.trial_end,
    // The portal sets only the date. Older subscriptions set only the flag.
    cancelAt: subscription.cancel_at ?? (subscription.cancel_at_period_end ? (items[0]?.periodEnd ?? null) : null),
    endedAt: subscription.ended_at,
    pauseAt: subscription.status === "paused" ? (subscription.status_details?.paused?.transitioned_at ?? null) : null,
  };
}

function nextPhase({ schedule, items }: Subscription): SubscriptionFact["next"] {
  if (!schedule || typeof schedule === "string" || !schedule.current_phase) return null;
  const at = schedule.current_phase.end_date;
  const item = schedule.phases.find((phase) => +phase.start_date === +at)?.items[0];
  const differs =
    item && !items.data.some(({ price, quantity }) => price.id === item.price && quantity === item.quantity);
  return differs ? { priceId: item.price, quantity: item.quantity, at } : null;
}
