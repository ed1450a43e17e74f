import type { models } from "@polar-sh/sdk/2026-10";
import { describeLine, mainLine } from "../../engine/lines";
import type { Engine, Invoice, Price, Reversal, Subscription } from "../../engine/model";
import { refundable, reversed } from "../../engine/reversals";
import { type Context, iso, isoOrNull } from "../kit/context";
import { firstInvoice, listed } from "../kit/selling";

/** The SDK checks no reply, so these leave out the nested objects that nothing reads. */

export function stamps(
  { changedAt }: Context,
  { id, createdAt }: { id: string; createdAt: number },
): { id: string; created_at: string; modified_at: string } {
  const micros = changedAt(id);
  return {
    id,
    created_at: iso(createdAt),
    modified_at: iso(Math.floor(micros / 1000)).replace("Z", `${String(micros % 1000).padStart(3, "0")}Z`),
  };
}

export function renderSubscription(context: Context, subscription: Subscription): Partial<models.Subscription> {
  const { status, priceId, quantity, period, trial, cancellation, ended, nextItem } = subscription;
  return {
    ...stamps(context, subscription),
    status,
    customer_id: subscription.customerId,
    checkout_id: firstInvoice(context.engine, subscription)?.checkoutId,
    metadata: subscription.metadata,
    product_id: priceId,
    units: quantity,
    discount_id: subscription.discountId ?? null,
    current_period_start: iso(period.start),
    current_period_end: iso(period.end),
    trial_end: isoOrNull(trial?.end),
    cancel_at_period_end: cancellation !== null,
    pause_at_period_end: subscription.pausesWithPeriod,
    started_at: iso(subscription.createdAt),
    ends_at: isoOrNull(ended?.at ?? cancellation?.at),
    ended_at: isoOrNull(ended?.at),
    paused_at: isoOrNull(subscription.pausedAt),
    pending_update: nextItem && {
      ...stamps(context, subscription),
      applies_at: iso(period.end),
      product_id: nextItem.priceId,
      units: nextItem.quantity,
      seats: null,
    },
  };
}

/** An order made through the API is a price of its own until it is charged, and keeps that id. */
export function draftOf(engine: Engine, invoice: Invoice): Price | undefined {
  return invoice.reason === "usage" ? engine.prices.get(mainLine(invoice.lines).priceId) : undefined;
}

export function taxShare({ tax, total }: Invoice, amount: number): number {
  return total > 0 ? Math.round((amount * tax) / total) : 0;
}

const REASONS = {
  purchase: "purchase",
  usage: "purchase",
  trial: "subscription_create",
  subscription_start: "subscription_create",
  renewal: "subscription_cycle",
  adjustment: "subscription_update",
} as const;

export function renderOrder(
  context: Context,
  invoice: Invoice,
): Omit<Partial<models.Order>, "subscription"> & { subscription: object | null } {
  const { engine } = context;
  const [draft, left, refunded] = [
    draftOf(engine, invoice),
    refundable(engine, invoice),
    reversed(engine, invoice, ["succeeded"]),
  ];
  const paid = refunded === 0 ? "paid" : refunded < invoice.due ? "partially_refunded" : "refunded";
  const subscriptionId = draft ? null : invoice.subscriptionId;
  const { priceId, quantity } = listed(engine, invoice);
  return {
    ...stamps(context, invoice),
    id: draft?.id ?? invoice.id,
    status: ({ paid, open: "pending", void: "void" } as const)[invoice.status],
    billing_reason: REASONS[invoice.reason],
    customer_id: invoice.customerId,
    checkout_id: invoice.checkoutId,
    metadata: draft?.metadata ?? invoice.subscriptionMetadata,
    product_id: priceId,
    units: quantity,
    subscription_id: subscriptionId,
    subscription: subscriptionId ? renderSubscription(context, engine.subscriptions.get(subscriptionId)) : null,
    currency: invoice.currency.toLowerCase(),
    subtotal_amount: invoice.subtotal,
    discount_amount: invoice.discount,
    tax_amount: invoice.tax,
    total_amount: invoice.total,
    due_amount: invoice.due,
    refundable_amount: left - taxShare(invoice, left),
    refundable_tax_amount: taxShare(invoice, left),
    next_payment_attempt_at: isoOrNull(invoice.retryAt),
    is_invoice_generated: invoice.status === "paid",
    items: invoice.lines.map((line) => ({
      ...stamps(context, invoice),
      label: describeLine(engine, line),
      amount: line.amount,
      tax_amount: line.tax,
      proration: line.kind === "remaining_time" || line.kind === "unused_time",
      product_price_id: line.priceId,
      start_timestamp: isoOrNull(line.period?.start),
      end_timestamp: isoOrNull(line.period?.end),
    })),
  };
}

export function renderReversal(
  context: Context,
  reversal: Reversal,
): Omit<Partial<models.Refund>, "status"> & { status: models.RefundStatus | models.DisputeStatus } {
  const { amount, status, invoiceId, metadata } = reversal;
  const tax = taxShare(context.engine.invoices.get(invoiceId), amount);
  return {
    ...stamps(context, reversal),
    order_id: invoiceId,
    status: status === "open" ? "needs_response" : status,
    amount: amount - tax,
    tax_amount: tax,
    metadata,
  };
}
