import type Stripe from "stripe";

export function idOf(value: string | { id: string }): string {
  return typeof value === "string" ? value : value.id;
}

export function unixSeconds(date: Date): number {
  return Math.floor(date.getTime() / 1000);
}

/**
 * Reads a subscription and releases its schedule, which blocks most changes and outlives the change that it was for.
 * It is released, never canceled: that would cancel the subscription too.
 */
export async function unscheduled(stripe: Stripe, id: string): Promise<Stripe.Subscription> {
  const subscription = await stripe.subscriptions.retrieve(id);
  if (subscription.schedule) await stripe.subscriptionSchedules.release(idOf(subscription.schedule));
  return subscription;
}
