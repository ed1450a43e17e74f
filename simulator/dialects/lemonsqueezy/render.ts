import type { Invoice, Subscription } from "../../engine/model";
import { reversed } from "../../engine/reversals";
import { seconds } from "../../engine/time";
import type { Context } from "../kit/context";
import { firstInvoice, listed, portalUrl } from "../kit/selling";

export interface Resource {
  type: string;
  id: string;
  attributes: Record<string, unknown>;
}

/** Six decimals, which are always zero. */
export function date(ms: number | null | undefined): string | null {
  return ms ? new Date(seconds(ms) * 1000).toISOString().replace("Z", "000Z") : null;
}

export function resource(type: string, id: string, attributes: object): Resource {
  return { type, id, attributes: { store_id: 1, test_mode: true, ...attributes } };
}

function money({ engine, changedAt }: Context, invoice: Invoice): object {
  const refunded = reversed(engine, invoice, ["succeeded"]);
  const paid = refunded === 0 ? "paid" : refunded < invoice.due ? "partial_refund" : "refunded";
  return {
    customer_id: Number(invoice.customerId),
    user_email: engine.customers.get(invoice.customerId).email,
    status: { paid, open: "pending", void: "void" }[invoice.status],
    currency: invoice.currency,
    subtotal: invoice.subtotal,
    discount_total: invoice.discount,
    tax: invoice.tax,
    total: invoice.due,
    refunded_amount: refunded,
    refunded_at: date(engine.reversals.group(invoice.id).at(-1)?.createdAt),
    created_at: date(invoice.createdAt),
    updated_at: date(changedAt(invoice.id) / 1000),
  };
}

/** An order has the same number as its invoice here, which is the worst that independent numbering can do. */
export function renderOrder(context: Context, invoice: Invoice): Resource {
  const { priceId, quantity } = listed(context.engine, invoice);
  return resource("orders", invoice.id, {
    ...money(context, invoice),
    first_order_item: { variant_id: Number(priceId), quantity },
    urls: { receipt: context.host.pageUrl("invoice", invoice.id) },
  });
}

export function renderInvoice(context: Context, invoice: Invoice): Resource {
  return resource("subscription-invoices", invoice.id, {
    ...money(context, invoice),
    subscription_id: Number(invoice.subscriptionId),
    billing_reason: invoice.checkoutId ? "initial" : invoice.reason === "renewal" ? "renewal" : "updated",
    urls: { invoice_url: context.host.pageUrl("invoice", invoice.id) },
  });
}

export function statusOf({ status, cancellation, pausesWithPeriod }: Subscription): string {
  if (status === "canceled") return "expired";
  if (cancellation) return "cancelled";
  return pausesWithPeriod ? "paused" : status === "trialing" ? "on_trial" : status;
}

export function renderSubscription(context: Context, subscription: Subscription): Resource {
  const { id, customerId, priceId, quantity, period, cancellation, ended } = subscription;
  const status = statusOf(subscription);
  return resource("subscriptions", id, {
    customer_id: Number(customerId),
    user_email: context.engine.customers.get(customerId).email,
    order_id: Number(firstInvoice(context.engine, subscription)?.id),
    variant_id: Number(priceId),
    status,
    cancelled: status === "cancelled" || status === "expired",
    pause: status === "paused" ? { mode: "void", resumes_at: null } : null,
    first_subscription_item: { id: Number(id), subscription_id: Number(id), quantity },
    urls: { customer_portal: portalUrl(context, customerId) },
    trial_ends_at: status === "on_trial" ? date(period.end) : null,
    renews_at: date(period.end),
    ends_at: date(ended?.at ?? cancellation?.at),
    created_at: date(subscription.createdAt),
    updated_at: date(context.changedAt(id) / 1000),
  });
}
