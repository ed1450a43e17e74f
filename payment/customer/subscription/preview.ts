import "server-only";
import type { Charge } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { addMonths, monthsIn } from "../../model/time";
import type { AdjustmentPreview } from "../../model/views";
import { isSwapped } from "../../rules/held";
import type { AdjustOptions } from "./adjust";
import { earlyChargeTime, isUnderWay } from "./defer";
import { amountOf, costOf, prorate } from "./estimate";
import { freshManaged, type Managed } from "./manage";
import { type PlannedChange, planChange } from "./plan-change";

type Due = Charge & { estimated: boolean };

/** What `adjustSubscription` would do and charge. It changes nothing. */
export async function previewAdjustment(accountId: string, options: AdjustOptions): Promise<AdjustmentPreview> {
  const managed = await freshManaged(accountId);
  // Providers prorate by whole seconds.
  const time = new Date(Math.floor(+now() / 1000) * 1000);
  const planned = await planChange(managed, options, time);
  if (isUnderWay(managed)) throw new BillingError("too_late");
  const { held } = managed;
  const { timing, price, quantity, code } = planned;

  const charged = timing === "now" && held.status !== "trialing";
  const due: Due = charged
    ? await amountDue(managed, planned, time)
    : { amount: 0, currency: price.currency, estimated: false };

  const lasting = planned.kept ?? planned;
  const deferred = timing === "period_end" || planned.kept !== null;
  const early = deferred ? earlyChargeTime(managed, lasting.price) : null;
  // In the last hours of a period, an emulated change of term is made and charged at once.
  const hurried = early !== null && early <= time;
  const extra = hurried
    ? prorate(held, costOf(held, charged ? planned : held, code), costOf(held, lasting, code), time)
    : 0;
  const restarts = hurried || (charged && price.interval !== held.price.interval);
  return {
    timing: hurried ? "now" : timing,
    priceSlug: price.slug,
    quantity,
    currency: due.currency,
    amountDueNow: due.amount + extra,
    estimated: due.estimated || hurried,
    recurringAmount: amountOf(costOf(held, lasting, code?.recurring ? code : null)),
    recurringInterval: lasting.price.interval,
    recurringFrom: (restarts
      ? addMonths(time, monthsIn(lasting.price.interval))
      : (early ?? held.subscription.periodEnd ?? time)
    ).toISOString(),
    withdrawsCancellation: timing !== "none" && held.subscription.cancelAt !== null,
    previewedAt: time.toISOString(),
  };
}

async function amountDue({ provider, held, subscribed }: Managed, planned: PlannedChange, at: Date): Promise<Due> {
  const [preview, { change, code, price }] = [provider.adapter.previewChange, planned];
  if (!preview) {
    const amount = prorate(held, costOf(held, held, code), costOf(held, planned, code), at);
    return { amount, currency: price.currency, estimated: true };
  }
  const charge = await preview(subscribed, change, at);
  if (!held.deferred || !isSwapped(held.deferred, held.subscription)) return { ...charge, estimated: false };

  // The provider prices from the lower plan that it was told of, but the customer has paid for the higher one.
  const back = { priceId: held.deferred.fromPriceId, quantity: held.quantity, interval: held.price.interval };
  const alreadyPaid = await preview(subscribed, back, at);
  return { ...charge, amount: Math.max(0, charge.amount - alreadyPaid.amount), estimated: true };
}
