import { z } from "zod";
import type { Move, Subscription } from "../../../engine/model";
import {
  applyWhenPaid,
  type BilledChange,
  billChange,
  billRenewal,
  chargeOnce,
  pausedSubscription,
  swapUnbilled,
} from "../../../engine/plans";
import { cancelSubscription, changeSubscription, pauseSubscription } from "../../../engine/subscriptions";
import { rehearse } from "../../../runtime/store";
import { ApiError, type Endpoint, endpoint, listing, lookUp } from "../api";
import type { Context } from "../context";
import { renderSubscription, renderUpcoming } from "../render/subscription";
import { item as anyItem, catalogItem, itemOf } from "./transactions";

const RENEWAL_LOCK = 30 * 60_000;

const SMALLEST_CHARGE = 70;

const when = z.enum(["immediately", "next_billing_period"]).default("next_billing_period");
const updateShape = {
  items: z.tuple([catalogItem]).optional(),
  proration_billing_mode: z.enum(["prorated_immediately", "do_not_bill"]).optional(),
  on_payment_failure: z.literal("prevent_change").optional(),
  discount: z.null().optional(),
  scheduled_change: z.null().optional(),
};
type Update = z.infer<z.ZodObject<typeof updateShape>>;

function editable({ engine }: Context, id: string): Subscription {
  const subscription = lookUp(engine.subscriptions, id);
  if (subscription.status === "canceled")
    throw new ApiError("subscription_update_when_canceled", "cannot update subscription, as subscription is canceled");
  if (subscription.status !== "paused" && subscription.period.end - engine.now() < RENEWAL_LOCK) {
    throw new ApiError("subscription_locked_renewal", "unable to update subscription while it is being renewed", 409);
  }
  return subscription;
}

function withNothingScheduled(context: Context, id: string): Subscription {
  const subscription = editable(context, id);
  if (subscription.cancellation || subscription.pausesWithPeriod)
    throw new ApiError("subscription_locked_pending_changes", "cannot update subscription, pending scheduled changes");
  return subscription;
}

/** The item to switch to, or null if that changes nothing. */
function newItem(
  context: Context,
  subscription: Subscription,
  { items, discount, proration_billing_mode: mode }: Update,
): Move | null {
  if (!items) return null;
  const { status, priceId, quantity } = subscription;
  if (!mode) throw new ApiError("bad_request", "proration_billing_mode is required when items change.");
  if (status === "past_due")
    throw new ApiError(
      "subscription_update_when_past_due",
      "cannot update subscription, as the subscription status is 'past_due'",
    );
  if (status !== "active" && mode !== "do_not_bill")
    throw new ApiError("subscription_update_when_trialing", `A ${status} subscription takes only do_not_bill.`);
  const item = itemOf(context, items[0]);
  return item.priceId === priceId && item.quantity === quantity ? null : { ...item, dropsDiscount: discount === null };
}

/** The error undoes the whole request, so a decline leaves nothing behind. */
function chargeOrRefuse({ engine }: Context, id: string, billed: () => BilledChange): void {
  if (applyWhenPaid(engine, id, billed, "off_session") !== "succeeded")
    throw new ApiError("subscription_payment_declined", "payment declined");
}

function rendered(context: Context, id: string): object {
  return renderSubscription(context, context.engine.subscriptions.get(id));
}

export const subscriptionEndpoints: Endpoint[] = [
  listing("/subscriptions", { filters: [], most: 200 }, (context) =>
    context.engine.subscriptions.all().map(({ id }) => ({ id, render: () => rendered(context, id) })),
  ),

  endpoint(
    "GET /subscriptions/:id",
    { include: z.literal("next_transaction").optional() },
    (context, { include }, id) => {
      const subscription = lookUp(context.engine.subscriptions, id);
      const data = renderSubscription(context, subscription);
      if (!include || !data.next_billed_at) return data;
      const next = rehearse(context.host.store, () =>
        renderUpcoming(context, billRenewal(context.engine, subscription, subscription.period.end).invoice),
      );
      return { ...data, next_transaction: next };
    },
  ),

  endpoint("PATCH /subscriptions/:id/preview", updateShape, (context, params, id) => {
    const { engine, host } = context;
    const subscription = editable(context, id);
    const item = newItem(context, subscription, params);
    if (!item || params.proration_billing_mode === "do_not_bill")
      return renderSubscription(context, { ...subscription, ...item });
    return rehearse(host.store, () => {
      const { invoice, patch } = billChange(engine, id, item, engine.now());
      return {
        ...renderSubscription(context, { ...subscription, ...patch }),
        immediate_transaction: renderUpcoming(context, invoice),
      };
    });
  }),

  endpoint("PATCH /subscriptions/:id", updateShape, (context, params, id) => {
    const { engine } = context;
    const item = newItem(context, editable(context, id), params);
    if (params.scheduled_change === null)
      changeSubscription(engine, id, { cancellation: null, pausesWithPeriod: false });
    if (item && params.proration_billing_mode === "do_not_bill") swapUnbilled(engine, id, item);
    else if (item) chargeOrRefuse(context, id, () => billChange(engine, id, item, engine.now()));
    else if (params.discount === null) changeSubscription(engine, id, { discountId: undefined });
    return rendered(context, id);
  }),

  endpoint(
    "POST /subscriptions/:id/charge",
    {
      effective_from: z.literal("immediately"),
      on_payment_failure: z.literal("prevent_change"),
      items: z.tuple([anyItem]),
    },
    (context, { items }, id) => {
      const subscription = editable(context, id);
      const item = itemOf(context, items[0]);
      if (subscription.status !== "active")
        throw new ApiError("subscription_not_active", "Only an active subscription can be charged.");
      if (context.engine.prices.get(item.priceId).amount < SMALLEST_CHARGE)
        throw new ApiError(
          "subscription_update_transaction_balance_less_than_charge_limit",
          "The amount is below the least that can be charged.",
        );
      if (chargeOnce(context.engine, subscription, item) !== "succeeded")
        throw new ApiError("subscription_payment_declined", "payment declined");
      return rendered(context, id);
    },
  ),

  endpoint("POST /subscriptions/:id/cancel", { effective_from: when }, (context, { effective_from }, id) => {
    const now = effective_from === "immediately";
    cancelSubscription(
      context.engine,
      (now ? editable : withNothingScheduled)(context, id).id,
      now ? "now" : "period_end",
    );
    return rendered(context, id);
  }),

  endpoint("POST /subscriptions/:id/pause", { effective_from: when }, (context, { effective_from }, id) => {
    pauseSubscription(
      context.engine,
      withNothingScheduled(context, id).id,
      effective_from === "immediately" ? "now" : "period_end",
    );
    return rendered(context, id);
  }),

  endpoint("POST /subscriptions/:id/resume", { effective_from: z.literal("immediately") }, (context, _, id) => {
    const { engine } = context;
    const subscription = pausedSubscription(engine, editable(context, id).id);
    chargeOrRefuse(context, id, () => billRenewal(engine, subscription, engine.now()));
    return rendered(context, id);
  }),
];
