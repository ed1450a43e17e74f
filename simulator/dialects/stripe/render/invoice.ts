import type Stripe from "stripe";
import { describeLine } from "../../../engine/lines";
import type { Invoice } from "../../../engine/model";
import { seconds } from "../../../engine/time";
import { type Context, twinId } from "../context";
import { pageOf } from "../lists";
import { automaticTax, decimal, nulls, secondsOrNull } from "./fields";

const BILLING_REASONS: Record<Invoice["reason"], Stripe.Invoice.BillingReason> = {
  purchase: "manual",
  trial: "subscription_create",
  subscription_start: "subscription_create",
  renewal: "subscription_cycle",
  adjustment: "subscription_update",
  usage: "subscription_cycle",
};

export function renderInvoice(context: Context, invoice: Invoice): Stripe.Invoice {
  const { id, status, due, discount, checkoutId } = invoice;
  const subscriptionId =
    invoice.subscriptionId ?? context.metered.group(invoice.customerId).find((row) => row.latestInvoiceId === id)?.id;
  const customer = context.engine.customers.get(invoice.customerId);
  const created = seconds(invoice.createdAt);
  const closedAt = secondsOrNull(invoice.closedAt);
  return {
    id,
    object: "invoice",
    created,
    effective_at: created,
    number: `${customer.id.slice(-8).toUpperCase()}-${String(invoice.number).padStart(4, "0")}`,
    status,
    status_transitions: {
      finalized_at: created,
      paid_at: status === "paid" ? closedAt : null,
      voided_at: status === "void" ? closedAt : null,
      marked_uncollectible_at: null,
    },
    billing_reason: BILLING_REASONS[invoice.reason],
    parent: subscriptionId
      ? {
          type: "subscription_details",
          subscription_details: { subscription: subscriptionId, metadata: invoice.subscriptionMetadata },
          quote_details: null,
        }
      : null,
    customer: customer.id,
    customer_email: customer.email || null,
    customer_name: customer.name,
    customer_tax_exempt: "none",
    // A renewal's own period is the one that just closed. What it pays for is on its lines.
    period_start: secondsOrNull(invoice.closes?.start) ?? created,
    period_end: secondsOrNull(invoice.closes?.end) ?? created,
    lines: pageOf(`/v1/invoices/${id}/lines`, renderInvoiceLines(context, invoice)),
    currency: invoice.currency.toLowerCase(),
    subtotal: invoice.subtotal,
    subtotal_excluding_tax: invoice.subtotal,
    total: invoice.total,
    total_excluding_tax: invoice.subtotal - discount,
    total_taxes: taxes(invoice, invoice.tax, invoice.subtotal),
    automatic_tax: automaticTax(invoice.taxed),
    starting_balance: 0 - invoice.creditBefore,
    ending_balance: invoice.total - due - invoice.creditBefore,
    amount_due: due,
    amount_paid: status === "paid" ? due : 0,
    amount_remaining: status === "paid" ? 0 : due,
    amount_overpaid: 0,
    amount_shipping: 0,
    attempted: true,
    // Stripe counts the first attempt and its own retries, not the customer's tries in between.
    attempt_count: due === 0 ? 0 : invoice.failures + (status === "paid" || invoice.failures === 0 ? 1 : 0),
    auto_advance: invoice.retryAt !== null,
    next_payment_attempt: secondsOrNull(invoice.retryAt),
    collection_method: "charge_automatically",
    hosted_invoice_url: context.host.pageUrl("invoice", id),
    issuer: { type: "self" },
    payment_settings: nulls("default_mandate payment_method_options payment_method_types"),
    post_payment_credit_notes_amount: 0,
    pre_payment_credit_notes_amount: 0,
    default_tax_rates: [],
    discounts: [],
    total_discount_amounts: discount ? [{ amount: discount, discount: twinId("di", id) }] : [],
    total_pretax_credit_amounts: [],
    livemode: false,
    metadata: checkoutId ? context.sessions.get(checkoutId).invoiceMetadata : {},
    ...nulls("account_country account_name account_tax_ids application automatically_finalizes_at custom_fields"),
    ...nulls("customer_account customer_address customer_phone customer_shipping default_payment_method"),
    ...nulls("default_source description due_date footer from_invoice invoice_pdf last_finalization_error"),
    ...nulls("latest_revision on_behalf_of receipt_number rendering shipping_cost shipping_details"),
    ...nulls("statement_descriptor test_clock webhooks_delivered_at"),
  };
}

export function renderInvoiceLines({ engine }: Context, invoice: Invoice): Stripe.InvoiceLineItem[] {
  const subscription = invoice.subscriptionId;
  return invoice.lines.map((line, index) => {
    const price = engine.prices.get(line.priceId);
    const period = line.period ?? { start: invoice.createdAt, end: invoice.createdAt };
    const proration = line.kind === "remaining_time" || line.kind === "unused_time";
    const details = { subscription, proration, proration_details: { credited_items: null } };
    const invoiceItem = `${twinId("ii", invoice.id)}${index}`;
    return {
      id: `${twinId("il", invoice.id)}${index}`,
      object: "line_item",
      invoice: invoice.id,
      subscription,
      description: describeLine(engine, line),
      amount: line.amount,
      subtotal: line.amount,
      currency: invoice.currency.toLowerCase(),
      taxes: taxes(invoice, line.tax, line.amount),
      quantity: line.quantity,
      quantity_decimal: decimal(line.quantity),
      period: { start: seconds(period.start), end: seconds(period.end) },
      pricing: {
        type: "price_details",
        price_details: { price: price.id, product: price.productId },
        unit_amount_decimal: proration ? null : decimal(line.amount / line.quantity),
      },
      parent:
        subscription && line.period
          ? {
              type: "subscription_item_details",
              subscription_item_details: {
                ...details,
                subscription_item: twinId("si", subscription),
                invoice_item: proration ? invoiceItem : null,
              },
              invoice_item_details: null,
            }
          : {
              type: "invoice_item_details",
              invoice_item_details: { ...details, invoice_item: invoiceItem },
              subscription_item_details: null,
            },
      discountable: !proration,
      discount_amounts: [],
      discounts: [],
      pretax_credit_amounts: [],
      livemode: false,
      metadata: line.period && !proration ? invoice.subscriptionMetadata : {},
    };
  });
}

function taxes(invoice: Invoice, amount: number, taxable: number): Stripe.Invoice.TotalTax[] {
  if (!invoice.taxed) return [];
  return [
    {
      type: "tax_rate_details",
      amount,
      taxable_amount: taxable,
      tax_behavior: "exclusive",
      tax_rate_details: { tax_rate: "txr_simulator" },
      taxability_reason: "standard_rated",
    },
  ];
}
