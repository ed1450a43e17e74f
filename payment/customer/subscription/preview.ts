import "server-only";
import type { Charge } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { addMonths, monthsIn } from "../../model/time";
import type { AdjustmentPreview } from "../../model/views";
import type { Held, Terms } from "../../rules/held";
import { isSwapped } from "../../rules/held";
import type { AdjustOptions } from "./adjust";
import { isUnderWay } from "./defer";
import { freshManaged, type Managed } from "./manage";
import { type PlannedChange, planChange } from "./plan-change";

/** What `adjustSubscription` would do and charge. It changes nothing. */
export async function previewAdjustment(accountId: string, options: AdjustOptions): Promise<AdjustmentPreview> {
  const managed = await freshManaged(accountId);
  const planned = await planChange(managed, options);
  if (isUnderWay(managed)) throw new BillingError("too_late");
  const { held } = managed;
  const { timing, price, quantity } = planned;
  // Providers prorate by whole seconds.
  const time = new Date(Math.floor(+now() / 1000) * 1000);

  const charged = timing === "now" && held.status !== "trialing";
  const due = charged
    ? await amountDue(managed, planned, time)
    : { amount: 0, currency: price.currency, estimated: false };
  const restarts = charged && price.interval !== held.price.interval;
  const ownAmount = planned.change.priceId === held.subscription.priceId ? held.subscription.unitAmount : null;
  return {
    timing,
    priceSlug: price.slug,
    quantity,
    currency: due.currency,
    amountDueNow: due.amount,
    estimated: due.estimated,
    recurringAmount: (ownAmount ?? price.amount) * quantity,
    recurringFrom: (restarts
      ? addMonths(time, monthsIn(price.interval))
      : (held.subscription.periodEnd ?? time)
    ).toISOString(),
    withdrawsCancellation: timing !== "none" && held.subscription.cancelAt !== null,
    previewedAt: time.toISOString(),
  };
}

async function amountDue(
  { provider, held, subscribed }: Managed,
  planned: PlannedChange,
  at: Date,
): Promise<Charge & { estimated: boolean }> {
  const [preview, { change }] = [provider.adapter.previewChange, planned];
  if (!preview) return { ...estimate(held, planned, at), estimated: true };
  const charge = await preview(subscribed, change, at);
  if (!held.deferred || !isSwapped(held.deferred, held.subscription)) return { ...charge, estimated: false };

  // The provider prices from the lower plan that it was told of, but the customer has paid for the higher one.
  const back = { priceId: held.deferred.fromPriceId, quantity: held.quantity, interval: held.price.interval };
  const alreadyPaid = await preview(subscribed, back, at);
  return { ...charge, amount: Math.max(0, charge.amount - alreadyPaid.amount), estimated: true };
}

/** By list prices, before tax and discounts. */
function estimate(held: Held, { price, quantity }: Terms, at: Date): Charge {
  const end = held.subscription.periodEnd ?? at;
  const start = held.subscription.periodStart ?? addMonths(end, -monthsIn(held.price.interval));
  const left = Math.min(1, Math.max(0, (+end - +at) / (+end - +start)));
  const share = price.interval === held.price.interval ? left : 1;
  const amount = Math.round(price.amount * quantity * share) - Math.round(held.price.amount * held.quantity * left);
  return { amount: Math.max(0, amount), currency: price.currency };
}
