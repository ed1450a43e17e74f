import type Stripe from "stripe";
import type { CheckoutRequest, Contact, PortalRequest } from "../../adapter";
import { BillingError } from "../../errors";
import { withStripe } from "./client";
import { toStripeAmount } from "./money";
import { REFERENCE_KEY } from "./schemas";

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
  const metadata = { [REFERENCE_KEY]: request.reference };
  // A session's metadata reaches neither the subscription nor the payment by itself.
  const sale: SessionParams =
    request.type === "subscription"
      ? { mode: "subscription", subscription_data: { metadata, trial_period_days: request.trialDays || undefined } }
      : { mode: "payment", payment_intent_data: { metadata } };

  return withStripe(async (stripe) => {
    const { id, url } = await stripe.checkout.sessions.create(
      {
        ...sale,
        metadata,
        customer: request.customerId ?? undefined,
        line_items: [await lineItem(stripe, request)],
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
