import { z } from "zod";
import type { Invoice, Price } from "../../engine/model";
import { chargeOnce, deferPlanChange } from "../../engine/plans";
import { Refusal } from "../../engine/refusal";
import { refund, refundable } from "../../engine/reversals";
import {
  cancelSubscription,
  changeSubscription,
  pauseSubscription,
  uncancelSubscription,
} from "../../engine/subscriptions";
import type { Context } from "../kit/context";
import { type Endpoint, endpointsFor, lookUp } from "../kit/rest";
import { changeItem, repriced, started, unpause } from "../kit/selling";
import { draftOf, renderOrder, renderReversal, renderSubscription, taxShare } from "./render";
import { list } from "./selling";

const endpoint = endpointsFor<Context>();
const text = z.string();
const flag = z.boolean().optional();

function chargedDraft({ engine }: Context, id: string): Invoice | undefined {
  const customerId = engine.prices.find(id)?.metadata.customerId ?? "";
  return engine.invoices.group(customerId).find((invoice) => draftOf(engine, invoice)?.id === id);
}

function orders(context: Context): (Invoice | Price)[] {
  const { prices, invoices } = context.engine;
  return [
    ...invoices.all(),
    ...prices.all().filter(({ id, metadata }) => metadata.customerId && !chargedDraft(context, id)),
  ];
}

const updateShape = {
  product_id: text.optional(),
  units: z.int().optional(),
  proration_behavior: z.enum(["invoice", "next_period"]).optional(),
  discount_id: z.null().optional(),
  pending_update: z.null().optional(),
  cancel_at_period_end: flag,
  revoke: flag,
  customer_cancellation_comment: text.nullish(),
  pause_at_period_end: flag,
  resume: flag,
};

export const billingEndpoints: Endpoint<Context>[] = [
  list("subscriptions", ({ engine }) => started(engine), {}, renderSubscription),
  list(
    "orders",
    (context) =>
      orders(context).map((row) => ({
        row,
        metadata: ("lines" in row ? draftOf(context.engine, row) : row)?.metadata,
      })),
    {
      checkout_id: ({ row }, id) => "lines" in row && row.checkoutId === id,
      subscription_id: ({ row, metadata }, id) => "lines" in row && !metadata && row.subscriptionId === id,
      "metadata[report]": ({ metadata }, report) => metadata?.report === report,
    },
    (context, { row }) => ("lines" in row ? renderOrder(context, row) : { id: row.id, status: "draft" }),
  ),
  ...(["refund", "dispute"] as const).map((kind) =>
    list(
      `${kind}s`,
      ({ engine }) => engine.reversals.all().filter((row) => row.kind === kind),
      { order_id: (row, id) => row.invoiceId === id },
      renderReversal,
    ),
  ),
  endpoint("GET /v1/subscriptions/:id", {}, (context, _, id) =>
    renderSubscription(context, lookUp(context.engine.subscriptions, id)),
  ),
  endpoint("GET /v1/orders/:id", {}, (context, _, id) =>
    renderOrder(context, chargedDraft(context, id) ?? lookUp(context.engine.invoices, id)),
  ),
  endpoint("GET /v1/orders/:id/invoice", {}, (context, _, id) => ({
    url: context.host.pageUrl("invoice", chargedDraft(context, id)?.id ?? id),
  })),

  endpoint(
    "POST /v1/orders/",
    {
      customer_id: text,
      product_id: text,
      amount: z.int().min(50),
      currency: text,
      description: text,
      metadata: z.record(text, text),
    },
    ({ engine }, input) => ({
      id: repriced(engine, lookUp(engine.prices, input.product_id).id, input.amount, {
        ...input.metadata,
        customerId: input.customer_id,
      }),
      status: "draft",
    }),
  ),

  endpoint("POST /v1/orders/:id/finalize", {}, (context, _, id) => {
    const { engine } = context;
    const subscription = engine.subscriptions.group(lookUp(engine.prices, id).metadata.customerId ?? "").at(-1);
    if (chargedDraft(context, id)) throw new Refusal("The order is not a draft.", 412);
    const charged =
      subscription &&
      chargeOnce(engine, subscription, { priceId: id, quantity: 1 }) === "succeeded" &&
      chargedDraft(context, id);
    if (!charged) throw new Refusal("The payment failed.", 402);
    return renderOrder(context, charged);
  }),

  endpoint(
    "POST /v1/refunds/",
    { order_id: text, amount: z.int(), reason: text, comment: text, metadata: z.record(text, text) },
    (context, { order_id, amount: net, metadata }) => {
      const invoice = lookUp(context.engine.invoices, order_id);
      const left = refundable(context.engine, invoice);
      const untaxed = left - taxShare(invoice, left);
      return renderReversal(
        context,
        refund(context.engine, invoice, { amount: Math.round((net * left) / untaxed), outcome: "succeeded", metadata }),
      );
    },
  ),

  endpoint("PATCH /v1/subscriptions/:id", updateShape, (context, input, id) => {
    const { engine } = context;
    const subscription = lookUp(engine.subscriptions, id);
    const drops = input.discount_id === null;
    // With a product, the discount goes when the product changes. By itself, it goes at once.
    const patch = input.product_id
      ? { priceId: input.product_id, ...(drops && { dropsDiscount: true }) }
      : input.units && { quantity: input.units };
    if (drops && !input.product_id) changeSubscription(engine, id, { discountId: undefined });
    const { priceId, quantity, nextItem } = subscription;
    if (patch && input.proration_behavior === "next_period")
      deferPlanChange(engine, id, { priceId, quantity, ...nextItem, ...patch });
    else if (patch) changeItem(engine, subscription, patch, true);
    if (input.pending_update === null) deferPlanChange(engine, id, null);
    if (input.revoke || input.cancel_at_period_end) cancelSubscription(engine, id, input.revoke ? "now" : "period_end");
    if (input.cancel_at_period_end === false) uncancelSubscription(engine, id);
    if (input.pause_at_period_end) pauseSubscription(engine, id, "period_end");
    if (input.pause_at_period_end === false || input.resume) unpause(engine, subscription);
    return renderSubscription(context, engine.subscriptions.get(id));
  }),
];
