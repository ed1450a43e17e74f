import { z } from "zod";
import { isProcessing, voidInvoice } from "../../../engine/invoices";
import type { Move, Subscription } from "../../../engine/model";
import {
  applyWhenPaid,
  billChange,
  billRenewal,
  changePlan,
  pausedSubscription,
  resumeSubscription,
  swapUnbilled,
} from "../../../engine/plans";
import {
  cancelSubscription,
  dropPending,
  liveSubscription,
  pauseSubscription,
  uncancelSubscription,
} from "../../../engine/subscriptions";
import { rehearse } from "../../../runtime/store";
import { type Endpoint, endpoint } from "../api";
import { type Context, twinId } from "../context";
import { ApiError, lookUp } from "../errors";
import { array, flag, integer, text } from "../params";
import { renderInvoice } from "../render/invoice";
import { renderSubscription } from "../render/subscription";
import { knownInvoice } from "./billing";
import { endMetered } from "./meters";

const items = array(z.strictObject({ id: text.optional(), price: text, quantity: integer(1).default(1) }), 1);
const proration = {
  proration_behavior: z.enum(["always_invoice", "none"]).optional(),
  proration_date: integer(0).optional(),
};
/** An empty string clears them. */
const discounts = z.literal("").optional();
const details = { cancellation_details: z.strictObject({ comment: text }).optional() };
const updateParams = {
  ...proration,
  ...details,
  items: items.optional(),
  discounts,
  payment_behavior: z.literal("pending_if_incomplete").optional(),
  cancel_at_period_end: flag.optional(),
  cancel_at: z.union([z.literal(""), integer(0)]).optional(),
};
type Update = z.infer<z.ZodObject<typeof updateParams>>;

function live({ engine }: Context, id: string, param?: string): Subscription {
  return liveSubscription(engine, lookUp(engine.subscriptions, "subscription", id, param).id);
}

function unscheduled(context: Context, id: string): Subscription {
  const [schedule] = context.schedules.group(id);
  if (schedule)
    throw new ApiError(
      `The subscription is managed by the subscription schedule \`${schedule.id}\`. Update the schedule instead.`,
    );
  return live(context, id);
}

function itemOf(subscription: Subscription, [item]: z.infer<typeof items>, cleared: "" | undefined): Move {
  if (item?.id !== twinId("si", subscription.id))
    throw new ApiError("The simulator keeps one item per subscription. Pass that item's id to replace it.");
  return { priceId: item.price, quantity: item.quantity, dropsDiscount: cleared === "" };
}

function changeItem({ engine }: Context, subscription: Subscription, item: Move, params: Update): void {
  const { id, priceId, quantity, status } = subscription;
  if (item.priceId === priceId && item.quantity === quantity) return;
  if (!params.proration_behavior) throw new ApiError("The simulator needs proration_behavior: always_invoice or none.");
  const from = params.proration_date === undefined ? engine.now() : params.proration_date * 1000;
  if (params.proration_behavior === "none" || status === "trialing") swapUnbilled(engine, id, item);
  else if (params.payment_behavior) applyWhenPaid(engine, id, () => billChange(engine, id, item, from), "on_session");
  else changePlan(engine, id, item, "on_session");
}

function changeCancellation(
  context: Context,
  id: string,
  { cancel_at: at, cancel_at_period_end: withPeriod }: Update,
): void {
  if (at === undefined && withPeriod === undefined) return;
  if (at !== undefined && withPeriod !== undefined)
    throw new ApiError("Received both cancel_at_period_end and cancel_at parameters. Please pass in only one.");
  const { cancellation } = unscheduled(context, id);
  if (at || withPeriod) cancelSubscription(context.engine, id, at ? at * 1000 : "period_end");
  // Clearing the flag leaves a date that the portal set.
  else if (cancellation && (at === "" || cancellation.withPeriod)) uncancelSubscription(context.engine, id);
}

function rendered(context: Context, id: string): object {
  return renderSubscription(context, context.engine.subscriptions.get(id));
}

export const subscriptionEndpoints: Endpoint[] = [
  endpoint("POST /v1/subscriptions/:id", updateParams, (context, params, id) => {
    const subscription = live(context, id);
    changeCancellation(context, id, params);
    if (params.items) changeItem(context, subscription, itemOf(subscription, params.items, params.discounts), params);
    return rendered(context, id);
  }),
  endpoint("DELETE /v1/subscriptions/:id", { ...details, invoice_now: flag.optional() }, (context, params, id) => {
    if (context.metered.find(id)) return endMetered(context, id, params.invoice_now ?? false);
    cancelSubscription(context.engine, live(context, id).id, "now");
    return rendered(context, id);
  }),
  endpoint("POST /v1/subscriptions/:id/pause", {}, (context, _, id) => {
    pauseSubscription(context.engine, unscheduled(context, id).id, "now_with_credit");
    return rendered(context, id);
  }),
  endpoint(
    "POST /v1/subscriptions/:id/resume",
    { payment_behavior: z.literal("resume_on_payment_success").optional() },
    (context, params, id) => {
      const { engine } = context;
      const subscription = pausedSubscription(engine, live(context, id).id);
      if (params.payment_behavior)
        applyWhenPaid(engine, id, () => billRenewal(engine, subscription, engine.now()), "on_session");
      else resumeSubscription(engine, id);
      return rendered(context, id);
    },
  ),

  endpoint(
    "POST /v1/invoices/create_preview",
    { subscription: text, discounts, subscription_details: z.strictObject({ ...proration, items }).optional() },
    (context, params) => {
      const { engine, host } = context;
      const subscription = live(context, params.subscription, "subscription");
      const change = params.subscription_details;
      return rehearse(host.store, () => {
        const from = change?.proration_date === undefined ? engine.now() : change.proration_date * 1000;
        dropPending(engine, subscription.id);
        const { invoice } = change
          ? billChange(engine, subscription.id, itemOf(subscription, change.items, params.discounts), from)
          : billRenewal(engine, subscription, subscription.period.end);
        return {
          ...renderInvoice(context, invoice),
          id: `upcoming_${invoice.id}`,
          status: "draft",
          hosted_invoice_url: null,
        };
      });
    },
  ),
  endpoint("POST /v1/invoices/:id/void", {}, (context, _, id) => {
    const { engine } = context;
    const invoice = knownInvoice(context, id);
    if (invoice.status !== "open" || isProcessing(engine, invoice))
      throw new ApiError("You can only void an open invoice with no payment in progress.");
    voidInvoice(engine, invoice);
    if (invoice.subscriptionId && engine.subscriptions.get(invoice.subscriptionId).pending?.invoiceId === id)
      dropPending(engine, invoice.subscriptionId);
    return renderInvoice(context, engine.invoices.get(id));
  }),
];
