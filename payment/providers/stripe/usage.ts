import type Stripe from "stripe";
import { site } from "@/config/site";
import type { UsageRequest } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import { HOUR } from "../../model/time";
import { ensureProduct } from "./catalog";
import { refusedAs, withStripe } from "./client";
import { toStripeAmount } from "./money";
import { USAGE_METADATA } from "./schemas";
import { idOf } from "./subscription";

// One meter counts overage in minor units, at one minor unit each, so Stripe needs no copy of our allowances or tiers.
// It is billed by a subscription of its own that lasts one month, which plan changes and schedules never touch.

const EVENT_NAME = "overage";
/** Stripe promises to know a repeated identifier for 24 hours. */
const DEDUPE_MS = 23 * HOUR;

export function reportUsage(request: UsageRequest): Promise<Fact[]> {
  const { id, customerId, amount, firstTriedAt } = request;
  if (!customerId) throw new BillingError("no_customer");
  if (firstTriedAt && +now() - +firstTriedAt > DEDUPE_MS)
    throw new Error(`Stripe can no longer tell whether it has counted ${id}. Look for it among the meter's events.`);

  return withStripe(async (stripe) => {
    const open = (await meteredSubscriptions(stripe, customerId))[0] ?? (await subscribe(stripe, customerId, request));
    // An event that arrives as the month closes would be on no invoice. The next attempt finds a new month.
    if (open.cancel_at && open.cancel_at * 1000 - +now() < HOUR / 4) throw new BillingError("too_late");
    try {
      const payload = { stripe_customer_id: customerId, value: String(amount) };
      await stripe.billing.meterEvents.create({ event_name: EVENT_NAME, identifier: id, payload });
    } catch (error) {
      if (!refusedAs(error, /already exists/i)) throw error;
    }
    return [];
  });
}

export function endMetering(customerId: string): Promise<void> {
  return withStripe(async (stripe) => {
    for (const { id } of await meteredSubscriptions(stripe, customerId))
      await stripe.subscriptions.cancel(id, { invoice_now: true });
  });
}

async function meteredSubscriptions(stripe: Stripe, customer: string): Promise<Stripe.Subscription[]> {
  const { data } = await stripe.subscriptions.list({ customer, limit: 100 });
  return data.filter(({ metadata }) => metadata.purpose === USAGE_METADATA.purpose);
}

async function subscribe(stripe: Stripe, customer: string, request: UsageRequest): Promise<Stripe.Subscription> {
  // Checkout saves the card on the subscription, and not on the customer.
  const { default_payment_method: card } = await stripe.subscriptions.retrieve(request.subscriptionId);
  return stripe.subscriptions.create({
    customer,
    items: [{ price: await ensurePrice(stripe, request) }],
    default_payment_method: card ? idOf(card) : undefined,
    automatic_tax: { enabled: site.billing.tax.automatic },
    cancel_at_period_end: true,
    metadata: USAGE_METADATA,
  });
}

async function ensurePrice(stripe: Stripe, { product, currency }: UsageRequest): Promise<string> {
  const key = `${EVENT_NAME}-${currency}`;
  const [known] = (await stripe.prices.list({ lookup_keys: [key] })).data;
  if (known) return known.id;

  const meters = await stripe.billing.meters.list({ status: "active", limit: 100 });
  const meter =
    meters.data.find(({ event_name }) => event_name === EVENT_NAME) ??
    (await stripe.billing.meters.create({
      display_name: product.name,
      event_name: EVENT_NAME,
      default_aggregation: { formula: "sum" },
    }));
  const price = await stripe.prices.create({
    product: await ensureProduct(stripe, product),
    currency: currency.toLowerCase(),
    unit_amount: toStripeAmount(1, currency),
    recurring: { interval: "month", usage_type: "metered", meter: meter.id },
    lookup_key: key,
  });
  return price.id;
}
