import type { CheckoutRequest, Contact, PortalRequest, RefundRequest, UsageRequest } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import { isRefusal } from "../http";
import { polarCurrency, publishPrice } from "./catalog";
import { callPolar } from "./client";
import { fetchFacts } from "./read";
import { factsOf } from "./translate";

/** There is one customer for each address. Its portal shows cards and invoices, so typing an address is no claim to it. */
export async function createCustomer(_accountId: string, { id, email, emailVerified, name }: Contact): Promise<string> {
  try {
    return (await callPolar((polar) => polar.customers.create({ email, name, external_id: id }))).id;
  } catch (error) {
    const [existing] = isRefusal(error) ? (await callPolar((polar) => polar.customers.list({ email }))).items : [];
    if (!existing) throw error;
    if (!emailVerified && existing.external_id !== id) throw new BillingError("email_in_use");
    return existing.id;
  }
}

export async function createCheckout(request: CheckoutRequest): Promise<{ id: string; url: string }> {
  const { priceId, quantity, custom, trialDays } = request;
  const { id, url } = await callPolar((polar) =>
    polar.checkouts.create({
      products: [priceId],
      prices: custom && {
        [priceId]: [
          { amount_type: "fixed", price_amount: custom.amount, price_currency: polarCurrency(custom.currency) },
        ],
      },
      ...(quantity > 1 && { units: quantity }),
      ...(trialDays > 0 ? { trial_interval: "day", trial_interval_count: trialDays } : { allow_trial: false }),
      customer_id: request.customerId,
      discount_id: request.discountId,
      allow_discount_codes: false,
      metadata: { ...request.attribution, reference: request.reference },
      success_url: request.successUrl,
      return_url: request.cancelUrl,
    }),
  );
  return { id, url };
}

export async function createPortal({ customerId, returnUrl }: PortalRequest): Promise<string> {
  return (await callPolar((polar) => polar.customerSessions.create({ customer_id: customerId, return_url: returnUrl })))
    .customer_portal_url;
}

/** Polar makes an invoice when it is first asked to, which takes a moment. */
export async function invoiceUrl(orderId: string): Promise<string> {
  const { is_invoice_generated } = await callPolar((polar) => polar.orders.get(orderId));
  if (is_invoice_generated) return (await callPolar((polar) => polar.orders.invoice(orderId))).url;
  await callPolar((polar) => polar.orders.generateInvoice(orderId));
  throw new BillingError("busy");
}

/** Polar takes the amount without tax, and adds the tax's share itself. */
export async function refund({ paymentId, amount, reason, key }: RefundRequest): Promise<Fact[]> {
  const { refundable_amount: net, refundable_tax_amount: tax } = await callPolar((polar) =>
    polar.orders.get(paymentId),
  );
  const untaxed = Math.min(net, Math.round((amount * net) / (net + tax)));
  return fetchFacts("refund", (polar) =>
    polar.refunds.create({
      order_id: paymentId,
      amount: untaxed,
      reason: "customer_request",
      comment: reason,
      metadata: { key },
    }),
  );
}

/** An order to the saved card. It is drafted under the report's id, looked for before a repeat, and can be charged once. */
export async function reportUsage({
  id,
  customerId,
  product,
  meter,
  amount,
  currency,
  firstTriedAt,
}: UsageRequest): Promise<Fact[]> {
  const metadata = { report: id };
  const earlier = firstTriedAt ? (await callPolar((polar) => polar.orders.list({ metadata }))).items[0] : undefined;
  if (earlier && earlier.status !== "draft") return factsOf("order", earlier);
  const { productId } = await publishPrice({
    slug: product.slug,
    product,
    amount: 100,
    currency,
    interval: null,
    perSeat: false,
    trialDays: 0,
  });
  const draft =
    earlier ??
    (await callPolar((polar) =>
      polar.orders.create({
        customer_id: String(customerId),
        product_id: productId,
        amount,
        currency: polarCurrency(currency),
        description: `Overage: ${meter}`,
        metadata,
      }),
    ));
  return fetchFacts("order", (polar) => polar.orders.finalize(draft.id, {}));
}
