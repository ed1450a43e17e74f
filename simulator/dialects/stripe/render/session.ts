import type Stripe from "stripe";
import { productOf } from "../../../engine/catalog";
import { checkoutLines } from "../../../engine/checkouts";
import { totalsOf } from "../../../engine/lines";
import type { Checkout, Invoice } from "../../../engine/model";
import { seconds } from "../../../engine/time";
import { type Context, isInvoiced, paymentIntentId, twinId } from "../context";
import { renderPrice } from "./catalog";
import { automaticTax, nulls } from "./fields";

export function renderSession(context: Context, checkout: Checkout): Stripe.Checkout.Session {
  const { engine, sessions, host } = context;
  const extras = sessions.get(checkout.id);
  const { email, name } = engine.customers.get(checkout.customerId);
  const invoice = checkout.invoiceId ? engine.invoices.get(checkout.invoiceId) : null;
  const totals = invoice ?? totalsOf(engine, checkoutLines(engine, checkout));
  const isOneTime = extras.mode === "payment";
  return {
    id: checkout.id,
    object: "checkout.session",
    created: seconds(checkout.createdAt),
    expires_at: seconds(checkout.expiresAt),
    mode: extras.mode,
    status: checkout.status,
    payment_status: paymentStatus(invoice),
    url: checkout.status === "open" ? host.pageUrl("checkout", checkout.id) : null,
    success_url: extras.successUrl,
    cancel_url: checkout.cancelUrl,
    customer: checkout.customerId,
    customer_details: {
      email: email || null,
      name,
      tax_exempt: "none",
      tax_ids: [],
      ...nulls("address business_name individual_name phone"),
    },
    client_reference_id: extras.clientReferenceId,
    currency: totals.currency.toLowerCase(),
    amount_subtotal: totals.subtotal,
    amount_total: totals.total,
    total_details: { amount_discount: totals.discount, amount_shipping: 0, amount_tax: totals.tax },
    subscription: checkout.subscriptionId,
    invoice: invoice && isInvoiced(context, invoice) ? invoice.id : null,
    payment_intent: invoice && isOneTime ? paymentIntentId(invoice) : null,
    invoice_creation: isOneTime
      ? {
          enabled: extras.createsInvoice,
          invoice_data: {
            metadata: extras.invoiceMetadata,
            ...nulls("account_tax_ids custom_fields description footer issuer rendering_options"),
          },
        }
      : null,
    automatic_tax: automaticTax(checkout.taxed),
    tax_id_collection: { enabled: extras.collectsTaxId, required: "never" },
    allow_promotion_codes: extras.allowsPromotionCodes,
    locale: extras.locale,
    payment_method_collection: isOneTime ? "if_required" : "always",
    payment_method_types: ["card"],
    ui_mode: "hosted_page",
    custom_fields: [],
    custom_text: nulls("after_submit shipping_address submit terms_of_service_acceptance"),
    discounts: checkout.discountId ? [{ coupon: checkout.discountId, promotion_code: null }] : [],
    shipping_options: [],
    livemode: false,
    metadata: checkout.metadata,
    ...nulls("adaptive_pricing after_expiration allowed_payment_method_types billing_address_collection"),
    ...nulls("client_secret collected_information consent consent_collection currency_conversion customer_account"),
    ...nulls("customer_creation customer_email integration_identifier managed_payments origin_context payment_link"),
    ...nulls("payment_method_configuration_details payment_method_options permissions recovered_from setup_intent"),
    ...nulls("saved_payment_method_options shipping_address_collection shipping_cost submit_type wallet_options"),
  };
}

function paymentStatus(invoice: Invoice | null): Stripe.Checkout.Session.PaymentStatus {
  if (invoice?.status !== "paid") return "unpaid";
  return invoice.due === 0 ? "no_payment_required" : "paid";
}

export function renderLineItems(context: Context, sessionId: string): Stripe.LineItem[] {
  const { engine } = context;
  return checkoutLines(engine, engine.checkouts.get(sessionId)).map((line, index) => {
    const price = renderPrice(context, line.priceId);
    return {
      id: `${twinId("li", sessionId)}${index}`,
      object: "item",
      description: productOf(engine, line.priceId).name,
      price,
      quantity: line.quantity,
      currency: price.currency,
      amount_subtotal: line.amount,
      amount_discount: line.discount,
      amount_tax: line.tax,
      amount_total: line.amount - line.discount + line.tax,
      adjustable_quantity: null,
      metadata: {},
    };
  });
}
