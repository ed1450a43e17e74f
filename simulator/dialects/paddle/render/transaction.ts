import type { ITransactionDetailsResponse, ITransactionResponse } from "@paddle/paddle-node-sdk";
import { productOf } from "../../../engine/catalog";
import { checkoutLines } from "../../../engine/checkouts";
import { mainLine, totalsOf } from "../../../engine/lines";
import type { Checkout, Invoice, Line, Period } from "../../../engine/model";
import { type Context, customData, iso, transactionId } from "../context";
import { type Currency, renderPrice, renderProduct } from "./catalog";

export function renderPeriod({ start, end }: Period): { starts_at: string; ends_at: string } {
  return { starts_at: iso(start), ends_at: iso(end) };
}

function prorationOf(
  { engine }: Context,
  { kind, period, amount, priceId, quantity }: Line,
): ITransactionResponse["items"][number]["proration"] {
  if (!period || (kind !== "remaining_time" && kind !== "unused_time")) return null;
  return {
    rate: (Math.abs(amount) / (engine.prices.get(priceId).amount * quantity)).toFixed(5),
    billing_period: renderPeriod(period),
  };
}

function quantityOf({ kind, quantity }: Line): number {
  return kind === "unused_time" ? -quantity : quantity;
}

function totals(
  subtotal: number,
  tax: number,
  discount = 0,
): Record<"subtotal" | "tax" | "discount" | "total", string> {
  return {
    subtotal: String(subtotal),
    tax: String(tax),
    discount: String(discount),
    total: String(subtotal - discount + tax),
  };
}

export function lineItemId(transaction: string, index: number): string {
  return `txnitm_${transaction.slice(4)}${index}`;
}

/** `due` is what is left after the customer's credit. */
export function renderDetails(
  context: Context,
  id: string,
  lines: Line[],
  due: number,
  paid: boolean,
): ITransactionDetailsResponse {
  const { subtotal, tax, discount, total, currency } = totalsOf(context.engine, lines);
  return {
    tax_rates_used: [{ tax_rate: "0.1", totals: totals(subtotal, tax, discount) }],
    totals: {
      ...totals(subtotal, tax, discount),
      credit: String(Math.max(0, total - due)),
      credit_to_balance: String(Math.max(0, -total)),
      balance: String(paid ? 0 : due),
      grand_total: String(due),
      grand_total_tax: String(total > 0 ? Math.round((tax * due) / total) : 0),
      fee: null,
      earnings: null,
      currency_code: currency as Currency,
    },
    adjusted_totals: null,
    payout_totals: null,
    adjusted_payout_totals: null,
    line_items: lines.map((line, index) => ({
      id: lineItemId(id, index),
      price_id: line.priceId,
      quantity: quantityOf(line),
      proration: prorationOf(context, line),
      tax_rate: "0.1",
      unit_totals: totals(Math.round(line.amount / quantityOf(line)), Math.round(line.tax / quantityOf(line))),
      totals: totals(line.amount, line.tax, line.discount),
      product: renderProduct(productOf(context.engine, line.priceId)),
    })),
  };
}

function base(
  context: Context,
  id: string,
  row: Checkout | Invoice,
  lines: Line[],
  due: number,
  paid: boolean,
): ITransactionResponse {
  return {
    id,
    status: "ready",
    origin: "api",
    customer_id: row.customerId,
    currency_code: totalsOf(context.engine, lines).currency as Currency,
    collection_mode: "automatic",
    custom_data: customData(row.subscriptionMetadata),
    items: lines.map((line) => ({
      price: renderPrice(context, line.priceId),
      quantity: quantityOf(line),
      proration: prorationOf(context, line),
    })),
    details: renderDetails(context, id, lines, due, paid),
    payments: [],
    checkout: { url: null },
    created_at: iso(row.createdAt),
    updated_at: iso(context.engine.now()),
    subscription_id: null,
    billing_period: null,
    billed_at: null,
  };
}

export function renderCheckout(context: Context, checkout: Checkout): ITransactionResponse {
  if (checkout.invoiceId) return renderInvoice(context, context.engine.invoices.get(checkout.invoiceId));
  const lines = checkoutLines(context.engine, checkout);
  return {
    ...base(context, checkout.id, checkout, lines, totalsOf(context.engine, lines).total, false),
    status: checkout.status === "expired" ? "canceled" : "ready",
  };
}

export const ORIGINS = {
  purchase: "api",
  trial: "api",
  subscription_start: "api",
  renewal: "subscription_recurring",
  adjustment: "subscription_update",
  usage: "subscription_charge",
} as const;

export function renderInvoice(context: Context, invoice: Invoice): ITransactionResponse {
  const { status, attempts, failures, reason, closedAt } = invoice;
  const paid = status === "paid";
  const { period } = mainLine(invoice.lines);
  const processing =
    status === "open" &&
    invoice.latestChargeId !== null &&
    context.engine.charges.get(invoice.latestChargeId).status === "processing";
  return {
    ...base(context, transactionId(invoice), invoice, invoice.lines, invoice.due, paid),
    status: paid ? "completed" : status === "void" ? "canceled" : failures > 0 ? "past_due" : "billed",
    origin: ORIGINS[reason],
    subscription_id: invoice.subscriptionId,
    billing_period: period && renderPeriod(period),
    billed_at: iso(invoice.createdAt),
    // Newest first.
    payments: Array.from({ length: attempts }, (_, index) => {
      const outcome = index > 0 ? "error" : paid ? "captured" : processing ? "created" : "error";
      return {
        payment_attempt_id: `${invoice.id}-${attempts - index}`,
        stored_payment_method_id: invoice.customerId,
        payment_method_id: null,
        amount: String(invoice.due),
        status: outcome,
        error_code: outcome === "error" ? "declined" : null,
        method_details: null,
        created_at: iso(invoice.createdAt),
        captured_at: outcome === "captured" && closedAt !== null ? iso(closedAt) : null,
      };
    }),
  };
}
