import type {
  CheckoutEntity,
  CustomerEntity,
  OrderEntity,
  ProductEntity,
  SubscriptionEntity,
  TransactionEntity,
} from "creem/models/components";
import { productOf } from "../../engine/catalog";
import { paymentStatus } from "../../engine/invoices";
import { mainLine } from "../../engine/lines";
import type { Checkout, Customer, Invoice, Price, Subscription } from "../../engine/model";
import { reversed } from "../../engine/reversals";
import type { Context } from "../kit/context";
import { listed } from "../kit/selling";

/** Rendered as the SDK's own types, and given Creem's field names on the way out. */
export function onWire(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(onWire);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
      key === "metadata" ? item : onWire(item),
    ]),
  );
}

const mode = "test";
const times = (ms: number): { createdAt: Date; updatedAt: Date } => ({
  createdAt: new Date(ms),
  updatedAt: new Date(ms),
});

export function renderProduct(
  { engine }: Context,
  { id, amount, currency, interval, metadata, active, createdAt }: Price,
): ProductEntity {
  return {
    id,
    mode,
    object: "product",
    name: productOf(engine, id).name,
    description: metadata.slug ?? "",
    price: amount,
    currency,
    billingType: interval ? "recurring" : "onetime",
    billingPeriod: interval ? `every-${interval}` : "once",
    trialPeriodDays: Number(metadata.trialDays) || null,
    status: active ? "active" : "archived",
    taxMode: "exclusive",
    taxCategory: "saas",
    ...times(createdAt),
  };
}

export function renderCustomer({ id, email, name, metadata, createdAt }: Customer): CustomerEntity {
  return {
    id,
    mode,
    object: "customer",
    email,
    name,
    country: null,
    externalId: metadata.externalId,
    ...times(createdAt),
  };
}

export function statusOf({ status, cancellation, pausesWithPeriod }: Subscription): SubscriptionEntity["status"] {
  if (status === "canceled") return status;
  return cancellation ? "scheduled_cancel" : pausesWithPeriod ? "paused" : status === "incomplete" ? "unpaid" : status;
}

export function renderSubscription(context: Context, subscription: Subscription): SubscriptionEntity {
  const { id, priceId, quantity, period, ended } = subscription;
  return {
    id,
    mode,
    object: "subscription",
    product: renderProduct(context, context.engine.prices.get(priceId)),
    customer: renderCustomer(context.engine.customers.get(subscription.customerId)),
    items: [{ id: `item_${id}`, mode, object: "subscription_item", productId: priceId, units: quantity }],
    collectionMethod: "charge_automatically",
    status: statusOf(subscription),
    lastTransactionId: subscription.latestInvoiceId ?? undefined,
    currentPeriodStartDate: new Date(period.start),
    currentPeriodEndDate: new Date(period.end),
    canceledAt: ended && new Date(ended.at),
    metadata: subscription.metadata,
    createdAt: new Date(subscription.createdAt),
    updatedAt: new Date(context.changedAt(id) / 1000),
  };
}

export function orderId({ checkoutId }: Invoice): string | null {
  return checkoutId && `ord_${checkoutId}`;
}

function money({
  subtotal,
  discount,
  tax,
  due,
  currency,
  customerId,
}: Invoice): Pick<TransactionEntity, "amount" | "currency" | "customer"> &
  Record<"discountAmount" | "taxAmount" | "amountPaid", number> {
  return {
    amount: subtotal,
    discountAmount: discount,
    taxAmount: tax,
    amountPaid: due,
    currency,
    customer: customerId,
  };
}

export function renderOrder({ engine }: Context, invoice: Invoice): OrderEntity {
  return {
    ...money(invoice),
    id: orderId(invoice) ?? "",
    mode,
    object: "order",
    product: listed(engine, invoice).priceId,
    transaction: invoice.id,
    status: invoice.status === "paid" ? "paid" : "pending",
    type: invoice.subscriptionId ? "recurring" : "onetime",
    ...times(invoice.createdAt),
  };
}

export function renderTransaction({ engine }: Context, invoice: Invoice): TransactionEntity {
  const refundedAmount = reversed(engine, invoice, ["succeeded", "open"]);
  const paid = reversed(engine, invoice, ["open"]) > 0 ? "chargedBack" : refundedAmount > 0 ? "refunded" : "paid";
  const { period } = mainLine(invoice.lines);
  return {
    ...money(invoice),
    id: invoice.id,
    mode,
    object: "transaction",
    type: invoice.subscriptionId ? "invoice" : "payment",
    status: ({ paid, pending: "pending", failed: "declined", void: "void" } as const)[paymentStatus(engine, invoice)],
    refundedAmount,
    order: orderId(invoice),
    subscription: invoice.subscriptionId,
    periodStart: period?.start,
    periodEnd: period?.end,
    createdAt: invoice.createdAt,
  };
}

export function renderCheckout(context: Context, checkout: Checkout): CheckoutEntity {
  const { id, status, invoiceId, subscriptionId, metadata } = checkout;
  return {
    id,
    mode,
    object: "checkout",
    status: ({ open: "pending", complete: "completed", expired: "expired" } as const)[status],
    product: listed(context.engine, checkout).priceId,
    order: invoiceId ? renderOrder(context, context.engine.invoices.get(invoiceId)) : undefined,
    subscription: subscriptionId ?? undefined,
    checkoutUrl: context.host.pageUrl("checkout", id),
    metadata,
  };
}
