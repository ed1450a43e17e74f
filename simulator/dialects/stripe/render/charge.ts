import type Stripe from "stripe";
import type { Charge, Invoice, Metadata } from "../../../engine/model";
import { reversed } from "../../../engine/reversals";
import { seconds } from "../../../engine/time";
import { type Context, paymentIntentId, twinId } from "../context";
import { nulls, secondsOrNull } from "./fields";

const INTENT_STATUSES: Record<Charge["status"], Stripe.PaymentIntent.Status> = {
  succeeded: "succeeded",
  processing: "processing",
  declined: "requires_payment_method",
  needs_authentication: "requires_action",
};

const DECLINED = "Your card was declined.";

export function renderPaymentIntent(context: Context, invoice: Invoice): Stripe.PaymentIntent {
  const charge = invoice.latestChargeId ? context.engine.charges.get(invoice.latestChargeId) : null;
  return {
    id: twinId("pi", invoice.id),
    object: "payment_intent",
    created: seconds(invoice.createdAt),
    status:
      invoice.status === "void" && !invoice.checkoutId ? "canceled" : INTENT_STATUSES[charge?.status ?? "declined"],
    customer: invoice.customerId,
    currency: invoice.currency.toLowerCase(),
    amount: invoice.due,
    amount_received: invoice.status === "paid" ? invoice.due : 0,
    amount_capturable: 0,
    latest_charge: invoice.latestChargeId,
    last_payment_error:
      charge?.status === "declined" ? { type: "card_error", code: "card_declined", message: DECLINED } : null,
    next_action: charge?.status === "needs_authentication" ? { type: "use_stripe_sdk" } : null,
    capture_method: "automatic_async",
    confirmation_method: "automatic",
    payment_method_types: ["card"],
    livemode: false,
    metadata: intentMetadata(context, invoice),
    ...nulls("allowed_payment_method_types application application_fee_amount automatic_payment_methods canceled_at"),
    ...nulls("cancellation_reason client_secret customer_account description excluded_payment_method_types"),
    ...nulls("managed_payments on_behalf_of payment_method payment_method_configuration_details payment_record"),
    ...nulls("payment_method_options processing receipt_email review setup_future_usage shipping source"),
    ...nulls("statement_descriptor statement_descriptor_suffix transfer_group"),
  };
}

export function renderCharge(context: Context, charge: Charge): Stripe.Charge {
  const invoice = context.engine.invoices.get(charge.invoiceId);
  const { email, name } = context.engine.customers.get(invoice.customerId);
  const paid = charge.status === "succeeded";
  const refunded = reversed(context.engine, invoice, ["pending", "succeeded"]);
  const failed = charge.status === "declined";
  return {
    id: charge.id,
    object: "charge",
    created: seconds(charge.createdAt),
    status: paid ? "succeeded" : failed ? "failed" : "pending",
    paid,
    captured: paid,
    customer: invoice.customerId,
    payment_intent: paymentIntentId(invoice),
    currency: invoice.currency.toLowerCase(),
    amount: invoice.due,
    amount_captured: paid ? invoice.due : 0,
    amount_refunded: refunded,
    refunded: refunded === invoice.due,
    disputed: reversed(context.engine, invoice, ["open", "won", "lost"]) > 0,
    failure_code: failed ? "card_declined" : null,
    failure_message: failed ? DECLINED : null,
    receipt_url: paid ? context.host.pageUrl("invoice", invoice.id) : null,
    billing_details: { email: email || null, name, ...nulls("address phone tax_id") },
    livemode: false,
    metadata: intentMetadata(context, invoice),
    ...nulls("application application_fee application_fee_amount balance_transaction calculated_statement_descriptor"),
    ...nulls("description failure_balance_transaction fraud_details on_behalf_of outcome payment_method"),
    ...nulls("payment_method_details receipt_email receipt_number review shipping source source_transfer"),
    ...nulls("statement_descriptor statement_descriptor_suffix transfer_data transfer_group"),
  };
}

export function renderInvoicePayments(invoice: Invoice): Stripe.InvoicePayment[] {
  const intent = paymentIntentId(invoice);
  if (!intent) return [];
  const closedAt = secondsOrNull(invoice.closedAt);
  const [paid, voided] = [invoice.status === "paid", invoice.status === "void"];
  return [
    {
      id: twinId("inpay", invoice.id),
      object: "invoice_payment",
      created: seconds(invoice.createdAt),
      invoice: invoice.id,
      payment: { type: "payment_intent", payment_intent: intent },
      status: voided ? "canceled" : invoice.status,
      status_transitions: { paid_at: paid ? closedAt : null, canceled_at: voided ? closedAt : null },
      currency: invoice.currency.toLowerCase(),
      amount_requested: invoice.due,
      amount_paid: paid ? invoice.due : null,
      is_default: true,
      livemode: false,
    },
  ];
}

function intentMetadata({ sessions }: Context, invoice: Invoice): Metadata {
  return invoice.checkoutId ? sessions.get(invoice.checkoutId).paymentIntentMetadata : {};
}
