import { z } from "zod";
import { createCheckout, expireCheckout } from "../../../engine/checkouts";
import type { Invoice, Item } from "../../../engine/model";
import { refund } from "../../../engine/reversals";
import { DAY } from "../../../engine/time";
import { ApiError, type Endpoint, endpoint, listing, lookUp } from "../api";
import { type Context, transactionId } from "../context";
import { overlayUrl } from "../overlay";
import { renderAdjustments } from "../render/adjustment";
import { lineItemId, ORIGINS, renderCheckout, renderInvoice } from "../render/transaction";
import { addPrice, customDataParam, priceShape } from "./catalog";

const NEVER = 36_500 * DAY;
const APPROVAL_TIME = DAY / 24;

const quantity = z.int().min(1);
export const catalogItem = z.strictObject({ price_id: z.string(), quantity });
export const item = z.union([catalogItem, z.strictObject({ price: z.strictObject(priceShape), quantity })]);

export function itemOf(context: Context, given: z.infer<typeof item>): Item {
  const { id, quantity: range } = lookUp(
    context.prices,
    "price" in given ? addPrice(context, given.price, true) : given.price_id,
  );
  if (given.quantity < range.minimum || given.quantity > range.maximum) {
    throw new ApiError(
      "transaction_item_quantity_out_of_range",
      `The quantity must be from ${range.minimum} to ${range.maximum}.`,
    );
  }
  return { priceId: id, quantity: given.quantity };
}

function findInvoice({ engine }: Context, id: string): Invoice | undefined {
  return engine.invoices.find(engine.checkouts.find(id)?.invoiceId ?? id);
}

function completed(context: Context, id: string): Invoice {
  const invoice = findInvoice(context, id);
  if (invoice?.status !== "paid" || invoice.due === 0)
    throw new ApiError("transaction_invalid_status", `${id} is no completed transaction with a payment.`);
  return invoice;
}

const adjustmentShape = {
  action: z.literal("refund"),
  transaction_id: z.string(),
  reason: z.string().min(1),
  type: z.enum(["full", "partial"]).default("partial"),
  items: z
    .tuple([z.strictObject({ item_id: z.string(), type: z.literal("partial"), amount: z.string().regex(/^\d+$/) })])
    .optional(),
};

export const transactionEndpoints: Endpoint[] = [
  endpoint(
    "POST /transactions",
    {
      items: z.array(item).min(1).max(100),
      customer_id: z.string(),
      discount_id: z.string().nullish(),
      custom_data: customDataParam,
    },
    (context, params) => {
      const { engine, host } = context;
      const items = params.items.map((given) => itemOf(context, given));
      const metadata = params.custom_data ?? {};
      const order = {
        customerId: lookUp(engine.customers, params.customer_id).id,
        items,
        discountId: params.discount_id ?? undefined,
        trialDays: Math.max(...items.map(({ priceId }) => context.prices.get(priceId).trialDays)),
        taxed: true,
        successUrl: overlayUrl(host, "completed"),
        cancelUrl: overlayUrl(host, "closed"),
        metadata,
        subscriptionMetadata: metadata,
      };
      return renderCheckout(context, createCheckout(engine, order, engine.now() + NEVER));
    },
  ),
  endpoint("GET /transactions/:id", {}, (context, _, id) => {
    const invoice = findInvoice(context, id);
    return invoice ? renderInvoice(context, invoice) : renderCheckout(context, lookUp(context.engine.checkouts, id));
  }),
  endpoint("PATCH /transactions/:id", { status: z.literal("canceled") }, (context, _, id) =>
    renderCheckout(context, expireCheckout(context.engine, lookUp(context.engine.checkouts, id).id)),
  ),
  endpoint("GET /transactions/:id/invoice", {}, (context, _, id) => ({
    url: context.host.pageUrl("invoice", completed(context, id).id),
  })),
  listing(
    "/transactions",
    { filters: ["subscription_id", "origin"], most: 30 },
    (context, { subscription_id, origin }) => {
      const { invoices, checkouts, subscriptions } = context.engine;
      const billed = subscription_id
        ? invoices
            .group(lookUp(subscriptions, subscription_id).customerId)
            .filter((row) => row.subscriptionId === subscription_id)
        : invoices.all();
      const unpaid = subscription_id ? [] : checkouts.all().filter(({ invoiceId }) => !invoiceId);
      return [
        ...billed
          .filter(({ reason }) => !origin || ORIGINS[reason] === origin)
          .map((invoice) => ({ id: transactionId(invoice), render: () => renderInvoice(context, invoice) })),
        ...unpaid.map((checkout) => ({ id: checkout.id, render: () => renderCheckout(context, checkout) })),
      ];
    },
  ),

  endpoint("POST /adjustments", adjustmentShape, (context, { transaction_id, reason, type, items }) => {
    const invoice = completed(context, transaction_id);
    if (context.engine.reversals.group(invoice.id).some(({ status }) => status === "pending")) {
      throw new ApiError(
        "adjustment_pending_refund_request",
        "The transaction has a refund that is waiting for approval.",
      );
    }
    const line = invoice.lines.find((_, index) => lineItemId(transaction_id, index) === items?.[0].item_id);
    const amount = type === "full" ? invoice.due : Number(items?.[0].amount);
    if (type === "partial" && (!line || amount > line.amount - line.discount + line.tax))
      throw new ApiError("adjustment_amount_above_remaining_allowed", "Name a line item, and at most its total.");
    return (
      renderAdjustments(
        context,
        refund(context.engine, invoice, { amount, outcome: "pending", wait: APPROVAL_TIME, metadata: { reason } }),
      )[0] ?? {}
    );
  }),
  listing("/adjustments", { filters: ["transaction_id"], most: 50 }, (context, { transaction_id }) => {
    const { reversals } = context.engine;
    return (transaction_id ? reversals.group(findInvoice(context, transaction_id)?.id ?? "") : reversals.all())
      .flatMap((reversal) => renderAdjustments(context, reversal))
      .map((adjustment) => ({ id: adjustment.id, render: () => adjustment }));
  }),
];
