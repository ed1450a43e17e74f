import type Stripe from "stripe";
import type { CancelWhen, Subscribed } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { withStripe } from "./client";
import { subscriptionFacts, timed } from "./read";
import { unixSeconds, unscheduled } from "./subscription";

function change(
  id: string,
  call: (stripe: Stripe, current: Stripe.Subscription) => Promise<Stripe.Response<Stripe.Subscription>>,
): Promise<Fact[]> {
  return withStripe(async (stripe) => {
    const current = await unscheduled(stripe, id);
    return subscriptionFacts(await timed(() => call(stripe, current)));
  });
}

export function cancel({ id }: Subscribed, when: CancelWhen, reason: string | null): Promise<Fact[]> {
  const details = reason ? { cancellation_details: { comment: reason } } : {};
  return change(id, (stripe) => {
    if (when === "now") return stripe.subscriptions.cancel(id, details);
    if (when === "period_end") return stripe.subscriptions.update(id, { ...details, cancel_at_period_end: true });
    return stripe.subscriptions.update(id, { ...details, cancel_at: unixSeconds(when), proration_behavior: "none" });
  });
}

/** Stripe refuses both fields at once, and the portal sets only the date. */
export function uncancel({ id }: Subscribed): Promise<Fact[]> {
  return change(id, (stripe, current) =>
    stripe.subscriptions.update(
      id,
      current.cancel_at_period_end ? { cancel_at_period_end: false } : { cancel_at: "", proration_behavior: "none" },
    ),
  );
}

/** It takes effect at once, and the unused time is credited on the next invoice. */
export function pause({ id }: Subscribed): Promise<Fact[]> {
  return change(id, (stripe) => stripe.subscriptions.pause(id));
}
