import type Stripe from "stripe";
import type { Subscription } from "../../../engine/model";
import { seconds } from "../../../engine/time";
import { type Context, twinId } from "../context";
import { pageOf } from "../lists";
import { renderPlan, renderPrice } from "./catalog";
import { nulls, secondsOrNull } from "./fields";

export function renderSubscription(context: Context, subscription: Subscription): Stripe.Subscription {
  const { id, cancellation, ended, trial, pausedAt, taxed } = subscription;
  const item = renderItem(context, subscription);
  const reason = ended?.reason === "payment_failed" ? "payment_failed" : "cancellation_requested";
  return {
    id,
    object: "subscription",
    created: seconds(subscription.createdAt),
    start_date: seconds(subscription.createdAt),
    customer: subscription.customerId,
    status: subscription.status,
    ...(pausedAt !== null && {
      status_details: {
        paused: { type: "subscription", subscription: { type: "pause_requested" }, transitioned_at: seconds(pausedAt) },
      },
    }),
    currency: item.price.currency,
    items: pageOf(`/v1/subscription_items?subscription=${id}`, [item]),
    billing_cycle_anchor: seconds(subscription.anchor),
    billing_mode: { type: "flexible", flexible: { proration_discounts: "included" } },
    collection_method: "charge_automatically",
    latest_invoice: subscription.latestInvoiceId,
    cancel_at: secondsOrNull(cancellation?.at),
    cancel_at_period_end: cancellation?.withPeriod ?? false,
    // The time of the request, not the end of access.
    canceled_at: secondsOrNull(cancellation?.requestedAt ?? ended?.at),
    cancellation_details: {
      reason: cancellation || ended ? reason : null,
      ...nulls("comment feedback feedback_option"),
    },
    ended_at: secondsOrNull(ended?.at),
    trial_start: secondsOrNull(trial?.start),
    trial_end: secondsOrNull(trial?.end),
    trial_settings: { end_behavior: { billing_cycle_anchor: null, missing_payment_method: "create_invoice" } },
    automatic_tax: { enabled: taxed, disabled_reason: null, liability: taxed ? { type: "self" } : null },
    invoice_settings: { issuer: { type: "self" }, ...nulls("account_tax_ids custom_fields description footer") },
    schedule: subscription.status === "canceled" ? null : (context.schedules.group(id)[0]?.id ?? null),
    pending_update: subscription.pending && {
      expires_at: seconds(subscription.pending.expiresAt),
      subscription_items: [renderItem(context, { ...subscription, ...subscription.pending.patch })],
      ...nulls("billing_cycle_anchor cancel_at_period_end discount discounts metadata trial_end trial_from_plan"),
    },
    billing_schedules: [],
    discounts: subscription.discountId ? [twinId("di", id)] : [],
    livemode: false,
    metadata: subscription.metadata,
    ...nulls("application application_fee_percent billing_cycle_anchor_config billing_thresholds customer_account"),
    ...nulls("days_until_due default_payment_method default_source description managed_payments on_behalf_of"),
    ...nulls("next_pending_invoice_item_invoice pause_collection payment_settings pending_invoice_item_interval"),
    ...nulls("pending_setup_intent test_clock transfer_data"),
  };
}

export function renderDiscounts({ engine }: Context, id: string): Stripe.Discount[] {
  const { discountId, customerId, createdAt } = engine.subscriptions.get(id);
  if (!discountId) return [];
  return [
    {
      id: twinId("di", id),
      object: "discount",
      source: { type: "coupon", coupon: discountId },
      customer: customerId,
      subscription: id,
      start: seconds(createdAt),
      ...nulls("checkout_session customer_account end invoice invoice_item promotion_code subscription_item"),
    },
  ];
}

function renderItem(context: Context, subscription: Subscription): Stripe.SubscriptionItem {
  return {
    id: twinId("si", subscription.id),
    object: "subscription_item",
    created: seconds(subscription.createdAt),
    subscription: subscription.id,
    price: renderPrice(context, subscription.priceId),
    plan: renderPlan(context, subscription.priceId),
    quantity: subscription.quantity,
    current_period_start: seconds(subscription.period.start),
    current_period_end: seconds(subscription.period.end),
    discounts: [],
    tax_rates: [],
    metadata: {},
    ...nulls("billing_thresholds current_trial"),
  };
}
