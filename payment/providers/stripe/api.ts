import type Stripe from "stripe";
import { site } from "@/config/site";
import type { CheckoutRequest, Contact, PortalRequest, RefundRequest } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import { parsePayload } from "../parse";
import { withStripe } from "./client";
import { toStripeAmount } from "./money";
import { timed } from "./read";
import { REFERENCE_KEY, REQUEST_KEY, refundSchema } from "./schemas";
import { refundFacts } from "./translate-reversal";

type SessionParams = Stripe.Checkout.SessionCreateParams;

/** Stripe refuses a language that it lacks. For any other, it follows the browser. */
const LANGUAGES = ["de", "en", "es", "fr", "it", "ja", "ko", "nl", "pl", "pt", "ru", "zh"] as const;

function language(locale: string): (typeof LANGUAGES)[number] | "auto" {
  return LANGUAGES.find((known) => known === locale) ?? "auto";
}

export function createCustomer(accountId: string, { email, name }: Contact): Promise<string> {
  return withStripe(
    async (stripe) => (await stripe.customers.create({ email, name, metadata: { account: accountId } })).id,
  );
}

export function createCheckout(request: CheckoutRequest): Promise<{ id: string; url: string }> {
  const metadata = { ...request.attribution, [REFERENCE_KEY]: request.reference };
  // A session's metadata reaches neither the subscription nor the payment by itself.
  const sale: SessionParams =
    request.type === "subscription"
      ? { mode: "subscription", subscription_data: { metadata, trial_period_days: request.trialDays || undefined } }
      : { mode: "payment", payment_intent_data: { metadata } };

  return withStripe(async (stripe) => {
    const { id, url } = await stripe.checkout.sessions.create(
      {
        ...sale,
        ...taxParams(),
        metadata,
        customer: request.customerId ?? undefined,
        line_items: [await lineItem(stripe, request)],
        discounts: request.discountId ? [{ coupon: request.discountId }] : undefined,
        locale: language(request.locale),
        success_url: request.successUrl,
        cancel_url: request.cancelUrl,
      },
      { idempotencyKey: request.reference },
    );
    if (!url) throw new BillingError("provider_refused");
    return { id, url };
  });
}

function taxParams(): SessionParams {
  const { automatic, collectTaxIds } = site.billing.tax;
  if (!automatic && !collectTaxIds) return {};
  return {
    automatic_tax: { enabled: automatic },
    tax_id_collection: { enabled: collectTaxIds },
    // Our customers are made without an address, so Stripe has to keep what the buyer enters.
    customer_update: { address: "auto", name: "auto" },
  };
}

async function lineItem(
  stripe: Stripe,
  { priceId, quantity, custom }: CheckoutRequest,
): Promise<NonNullable<SessionParams["line_items"]>[number]> {
  if (!custom) return { price: priceId, quantity };
  const { product } = await stripe.prices.retrieve(priceId);
  return {
    quantity,
    price_data: {
      product: typeof product === "string" ? product : product.id,
      currency: custom.currency.toLowerCase(),
      unit_amount: toStripeAmount(custom.amount, custom.currency),
    },
  };
}

export async function expireCheckout(id: string): Promise<void> {
  await withStripe((stripe) => stripe.checkout.sessions.expire(id));
}

export function createPortal({ customerId, locale, returnUrl }: PortalRequest): Promise<string> {
  return withStripe(async (stripe) => {
    const portal = await stripe.billingPortal.sessions.create({
      customer: customerId,
      locale: language(locale),
      return_url: returnUrl,
    });
    return portal.url;
  });
}

export function refund({ paymentId, chargeId, amount, currency, reason, key }: RefundRequest): Promise<Fact[]> {
  return withStripe(async (stripe) => {
    const params = {
      payment_intent: chargeId ?? paymentId,
      amount: toStripeAmount(amount, currency),
      metadata: { [REQUEST_KEY]: key, reason },
    };
    // The engine finds an earlier attempt by its key in the metadata. Stripe's own key would replay a stored error.
    const { reply, asOf } = await timed(() => stripe.refunds.create(params));
    return refundFacts(parsePayload(refundSchema, reply, "Stripe's refund"), asOf);
  });
}
