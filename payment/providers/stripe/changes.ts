import type Stripe from "stripe";
import type { Change, ChangeResult, Charge, Subscribed } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { withStripe } from "./client";
import { type DiscountParams, discountsAfter } from "./discounts";
import { fromStripeAmount } from "./money";
import { readInvoice, readSubscription, subscriptionFacts, type Timed, timed, WITH_SCHEDULE } from "./read";
import { idOf, unixSeconds, unscheduled } from "./subscription";
import { intentsOf, invoiceFacts } from "./translate-payment";

interface Proration {
  items: { id: string | undefined; price: string; quantity: number }[];
  proration_behavior: "always_invoice" | "none";
  proration_date?: number;
}

function proration(
  current: Stripe.Subscription,
  subscribed: Subscribed,
  { priceId, quantity }: Change,
  at: Date,
): Proration {
  // Without the item's id, Stripe would add the new price beside the old one.
  const items = [
    { id: current.items.data.find((item) => item.price.id === subscribed.priceId)?.id, price: priceId, quantity },
  ];
  if (current.status === "trialing") return { items, proration_behavior: "none" };
  return { items, proration_behavior: "always_invoice", proration_date: unixSeconds(at) };
}

function chargeOf({ amount_due, currency }: Stripe.Invoice): Charge {
  return { amount: fromStripeAmount(amount_due, currency), currency: currency.toUpperCase() };
}

export function nextCharge({ id }: Subscribed): Promise<Charge> {
  return withStripe(async (stripe) => chargeOf(await stripe.invoices.createPreview({ subscription: id })));
}

export function previewChange(subscribed: Subscribed, change: Change, at: Date): Promise<Charge> {
  return withStripe(async (stripe) => {
    const details = proration(await stripe.subscriptions.retrieve(subscribed.id), subscribed, change, at);
    return chargeOf(
      await stripe.invoices.createPreview({
        subscription: subscribed.id,
        subscription_details: details,
        ...(await discountsAfter(stripe, subscribed.id, change)),
      }),
    );
  });
}

export function changeNow(subscribed: Subscribed, change: Change, at: Date): Promise<ChangeResult> {
  return withStripe(async (stripe) => {
    const current = await unscheduled(stripe, subscribed.id);
    const unfinished = current.pending_update && (await paymentOnItsWay(stripe, current));
    if (unfinished) return unfinished;
    // Without `pending_if_incomplete`, a declined card would still switch the plan.
    const params = {
      ...proration(current, subscribed, change, at),
      ...(await discountsAfter(stripe, subscribed.id, change)),
      payment_behavior: "pending_if_incomplete" as const,
      ...WITH_SCHEDULE,
    };
    const updated = await timed(() => stripe.subscriptions.update(subscribed.id, params));
    return outcomeOf(stripe, updated, !updated.reply.pending_update);
  });
}

export function resume({ id }: Subscribed): Promise<ChangeResult> {
  return withStripe(async (stripe) => {
    const current = await stripe.subscriptions.retrieve(id);
    if (current.status !== "paused") {
      // Its collection was paused in the dashboard.
      const resumed = await timed(() => stripe.subscriptions.update(id, { pause_collection: "", ...WITH_SCHEDULE }));
      return { outcome: "changed", facts: subscriptionFacts(resumed) };
    }
    const unfinished = await paymentOnItsWay(stripe, current);
    if (unfinished) return unfinished;
    const resumed = await timed(() =>
      stripe.subscriptions.resume(id, { payment_behavior: "resume_on_payment_success", ...WITH_SCHEDULE }),
    );
    return outcomeOf(stripe, resumed, resumed.reply.status !== "paused");
  });
}

/** A bank debit takes days. Asking again meanwhile must not start a second one. */
async function paymentOnItsWay(stripe: Stripe, { latest_invoice }: Stripe.Subscription): Promise<ChangeResult | null> {
  const invoice = latest_invoice && (await readInvoice(stripe, idOf(latest_invoice)));
  return invoice && intentsOf(invoice).some(({ status }) => status === "processing")
    ? { outcome: "pending", facts: invoiceFacts(invoice) }
    : null;
}

async function outcomeOf(stripe: Stripe, updated: Timed<Stripe.Subscription>, applied: boolean): Promise<ChangeResult> {
  const { id, latest_invoice } = updated.reply;
  const invoice = latest_invoice ? await readInvoice(stripe, idOf(latest_invoice)) : null;
  const facts = [...subscriptionFacts(updated), ...(invoice ? invoiceFacts(invoice) : [])];
  if (applied) return { outcome: "changed", facts };
  if (invoice?.status !== "open") return { outcome: "pending", facts };

  const statuses = intentsOf(invoice).map(({ status }) => status);
  if (statuses.includes("processing")) return { outcome: "pending", facts };
  if (statuses.includes("requires_action"))
    return { outcome: "action_required", url: invoice.hosted_invoice_url ?? undefined, facts };
  // Left open, a retry could still charge it, after the customer was told that nothing changed.
  await stripe.invoices.voidInvoice(invoice.id);
  return {
    outcome: "declined",
    facts: [...(await readSubscription(stripe, id)), ...invoiceFacts(await readInvoice(stripe, invoice.id))],
  };
}

export function scheduleChange({ id }: Subscribed, change: Change | null): Promise<Fact[]> {
  return withStripe(async (stripe) => {
    await unscheduled(stripe, id);
    if (change) {
      const later = await discountsAfter(stripe, id, change);
      // A schedule made from a subscription takes no other parameter, so its phases need a second call.
      const schedule = await stripe.subscriptionSchedules.create({ from_subscription: id });
      const phases = schedule.phases.slice(0, 1).flatMap((phase) => twoPhases(phase, change, later));
      await stripe.subscriptionSchedules.update(schedule.id, {
        end_behavior: "release",
        proration_behavior: "none",
        phases,
      });
    }
    return readSubscription(stripe, id);
  });
}

function twoPhases(
  current: Stripe.SubscriptionSchedule.Phase,
  change: Change,
  later: DiscountParams,
): Stripe.SubscriptionScheduleUpdateParams.Phase[] {
  // Stripe unsets whatever a phase leaves out.
  const discounts = current.discounts.flatMap(({ discount }) => (discount ? [{ discount: idOf(discount) }] : []));
  const kept = {
    discounts: discounts.length > 0 ? discounts : undefined,
    automatic_tax: current.automatic_tax?.enabled ? { enabled: true } : undefined,
  };
  const items = current.items.map(({ price, quantity }) => ({ price: idOf(price), quantity }));
  return [
    { ...kept, items, start_date: current.start_date, end_date: current.end_date },
    {
      ...kept,
      ...later,
      items: [{ price: change.priceId, quantity: change.quantity }],
      duration: { interval: change.interval, interval_count: 1 },
      proration_behavior: "none",
    },
  ];
}
