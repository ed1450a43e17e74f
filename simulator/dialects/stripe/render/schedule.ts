import type Stripe from "stripe";
import { intervalOf } from "../../../engine/catalog";
import type { Move, Period } from "../../../engine/model";
import { periodFrom, seconds } from "../../../engine/time";
import { type Context, type Schedule, twinId } from "../context";
import { nulls, secondsOrNull } from "./fields";

export function renderSchedule({ engine }: Context, schedule: Schedule): Stripe.SubscriptionSchedule {
  const subscription = engine.subscriptions.get(schedule.subscriptionId);
  const { id, period, nextItem, taxed, discountId } = subscription;
  const active = schedule.releasedAt === null;
  const phase = (
    { priceId, quantity, dropsDiscount }: Move,
    { start, end }: Period,
  ): Stripe.SubscriptionSchedule.Phase => ({
    start_date: seconds(start),
    end_date: seconds(end),
    items: [{ price: priceId, plan: priceId, quantity, discounts: [], ...nulls("billing_thresholds metadata") }],
    currency: engine.prices.get(priceId).currency.toLowerCase(),
    automatic_tax: { enabled: taxed, ...nulls("disabled_reason liability") },
    proration_behavior: "none",
    add_invoice_items: [],
    discounts: discountId && !dropsDiscount ? [{ discount: twinId("di", id), ...nulls("coupon promotion_code") }] : [],
    ...nulls(
      "application_fee_percent billing_cycle_anchor billing_thresholds collection_method default_payment_method",
    ),
    ...nulls("description invoice_settings metadata on_behalf_of transfer_data trial_end"),
  });
  const following = nextItem
    ? [phase(nextItem, periodFrom(period.end, period.end, intervalOf(engine, nextItem.priceId)))]
    : [];
  return {
    id: schedule.id,
    object: "subscription_schedule",
    created: seconds(schedule.createdAt),
    customer: subscription.customerId,
    status: active ? "active" : "released",
    subscription: active ? id : null,
    released_subscription: active ? null : id,
    released_at: secondsOrNull(schedule.releasedAt),
    current_phase: active ? { start_date: seconds(period.start), end_date: seconds(period.end) } : null,
    phases: [phase(subscription, period), ...following],
    end_behavior: "release",
    billing_mode: { type: "flexible", flexible: null },
    default_settings: {
      billing_cycle_anchor: "automatic",
      invoice_settings: {
        issuer: { type: "self" },
        ...nulls("account_tax_ids custom_fields days_until_due description footer"),
      },
      ...nulls(
        "application_fee_percent billing_thresholds collection_method default_payment_method description on_behalf_of transfer_data",
      ),
    },
    pause_schedules: [],
    livemode: false,
    ...nulls("application canceled_at completed_at customer_account metadata test_clock"),
  };
}
