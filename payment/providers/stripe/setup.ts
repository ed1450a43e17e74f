import Stripe from "stripe";
import type { ListedPrice, WebhookEndpoint } from "../../model/adapter";
import { listedInterval } from "../facts";
import { withStripe } from "./client";
import { fromStripeAmount } from "./money";

/** What the commands and the readiness check ask. */

const EVENTS = [
  "checkout.session.completed",
  "checkout.session.expired",
  "checkout.session.async_payment_succeeded",
  "checkout.session.async_payment_failed",
  "customer.subscription.created",
  "customer.subscription.updated",
  "customer.subscription.deleted",
  "customer.subscription.paused",
  "customer.subscription.resumed",
  "invoice.paid",
  "invoice.payment_failed",
  "invoice.payment_action_required",
  "invoice.voided",
  "invoice.marked_uncollectible",
  "subscription_schedule.updated",
  "subscription_schedule.released",
  "refund.created",
  "refund.updated",
  "refund.failed",
  "charge.dispute.created",
  "charge.dispute.updated",
  "charge.dispute.closed",
];
/** The first version with periods on a subscription's items. */
const OLDEST_VERSION = "2025-03-31";

export function listPrices(): Promise<ListedPrice[]> {
  return withStripe(async (stripe) => {
    const products = await Array.fromAsync(stripe.products.list({ limit: 100 }));
    const prices = await Array.fromAsync(stripe.prices.list({ active: true, limit: 100 }));
    return prices.map(({ id, product, unit_amount, currency, recurring }) => ({
      priceId: id,
      name: products.find((each) => each.id === product)?.name ?? id,
      amount: fromStripeAmount(unit_amount ?? 0, currency),
      currency: currency.toUpperCase(),
      interval:
        unit_amount === null || recurring?.usage_type === "metered"
          ? "other"
          : listedInterval(recurring?.interval, recurring?.interval_count),
    }));
  });
}

export async function archivePrice(priceId: string): Promise<void> {
  await withStripe((stripe) => stripe.prices.update(priceId, { active: false }));
}

export async function customerEmail(customerId: string): Promise<string | null> {
  const customer = await withStripe((stripe) => stripe.customers.retrieve(customerId));
  return customer.deleted ? null : customer.email;
}

export async function listEndpoints(): Promise<WebhookEndpoint[]> {
  const { data } = await withStripe((stripe) => stripe.webhookEndpoints.list({ limit: 100 }));
  return data.map(({ url, status, enabled_events: sent, api_version }) => ({
    url,
    enabled: status === "enabled",
    missing: sent.includes("*") ? [] : EVENTS.filter((event) => !sent.includes(event)),
    // Without a version of its own it follows the account's, which the API does not tell.
    wantedVersion: (api_version ?? "") < OLDEST_VERSION ? Stripe.API_VERSION : undefined,
  }));
}
