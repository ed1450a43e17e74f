import type Stripe from "stripe";
import { z } from "zod";
import { collect } from "../../../engine/collection";
import { issueInvoice } from "../../../engine/invoices";
import { buildLine } from "../../../engine/lines";
import { periodFrom, seconds } from "../../../engine/time";
import { type Endpoint, endpoint } from "../api";
import { type Context, randomId } from "../context";
import { ApiError, lookUp } from "../errors";
import { listOf, listParams } from "../lists";
import { array, flag, integer, mergeMetadata, metadata, text } from "../params";
import { renderSubscription } from "../render/subscription";
import { send } from "../webhooks";

function renderMeter({ id, name, eventName, createdAt }: ReturnType<Context["meters"]["get"]>): Stripe.Billing.Meter {
  return {
    id,
    object: "billing.meter",
    created: seconds(createdAt),
    updated: seconds(createdAt),
    display_name: name,
    event_name: eventName,
    event_time_window: null,
    status: "active",
    status_transitions: { deactivated_at: null },
    customer_mapping: { type: "by_id", event_payload_key: "stripe_customer_id" },
    default_aggregation: { formula: "sum" },
    value_settings: { event_payload_key: "value" },
    livemode: false,
  };
}

/** Ends a metered subscription, and bills the events of its time unless it is told not to. */
export function endMetered(context: Context, id: string, bills: boolean): Stripe.Subscription {
  const { engine, metered, meterEvents, prices } = context;
  const { customerId, priceId, period, taxed, metadata: subscriptionMetadata } = metered.get(id);
  const quantity = meterEvents
    .group(customerId)
    .filter(
      ({ meterId, createdAt }) =>
        meterId === prices.get(priceId).meterId && createdAt >= period.start && createdAt < period.end,
    )
    .reduce((sum, { value }) => sum + value, 0);
  const object = renderSubscription(
    context,
    metered.update(id, { status: "canceled", ended: { at: engine.now(), reason: "requested" } }),
  );
  send(context, customerId, [{ type: "customer.subscription.deleted", data: { object } }]);

  if (bills && quantity > 0) {
    const lines = [buildLine(engine, { priceId, quantity }, { kind: "full", taxed, period })];
    const invoice = issueInvoice(engine, { customerId, reason: "usage", lines, taxed, subscriptionMetadata });
    metered.update(id, { latestInvoiceId: invoice.id });
    collect(engine, invoice.id, "off_session");
  }
  return object;
}

const subscriptionParams = {
  customer: text,
  items: array(z.strictObject({ price: text }), 1),
  default_payment_method: text.optional(),
  automatic_tax: z.strictObject({ enabled: flag }).optional(),
  cancel_at_period_end: z.literal("true"),
  metadata,
};

export const meterEndpoints: Endpoint[] = [
  endpoint("GET /v1/billing/meters", { ...listParams, status: z.literal("active").optional() }, ({ meters }, params) =>
    listOf("/v1/billing/meters", params, { table: meters, where: () => true, render: renderMeter }),
  ),
  endpoint(
    "POST /v1/billing/meters",
    { display_name: text, event_name: text, default_aggregation: z.strictObject({ formula: z.literal("sum") }) },
    ({ meters, engine }, { display_name: name, event_name: eventName }) => {
      if (meters.all().some((meter) => meter.eventName === eventName))
        throw new ApiError("An active meter already exists for this event name.");
      return renderMeter(meters.put({ id: randomId("mtr"), createdAt: engine.now(), name, eventName }));
    },
  ),
  endpoint(
    "POST /v1/billing/meter_events",
    {
      event_name: text,
      identifier: text.max(100),
      payload: z.strictObject({ stripe_customer_id: text, value: integer(0) }),
    },
    ({ meters, meterEvents, engine }, params) => {
      const { identifier: id, payload } = params;
      const meter = meters.all().find(({ eventName }) => eventName === params.event_name);
      if (!meter) throw new ApiError(`No active meter was found with the event name ${params.event_name}.`);
      if (meterEvents.find(id)) throw new ApiError(`An event already exists with identifier ${id}.`);
      meterEvents.put({
        id,
        createdAt: engine.now(),
        meterId: meter.id,
        customerId: payload.stripe_customer_id,
        value: payload.value,
      });
      return { ...params, object: "billing.meter_event", created: seconds(engine.now()), livemode: false };
    },
  ),

  endpoint("POST /v1/subscriptions", subscriptionParams, (context, params) => {
    const { engine, metered, prices } = context;
    const price = lookUp(prices, "price", params.items[0]?.price ?? "", "items[0][price]");
    if (!price.meterId)
      throw new ApiError("The simulator makes other subscriptions than metered ones by Checkout alone.");
    const period = periodFrom(engine.now(), engine.now(), "month");
    const subscription = metered.put({
      id: engine.newId("subscription"),
      createdAt: period.start,
      customerId: lookUp(engine.customers, "customer", params.customer, "customer").id,
      priceId: price.id,
      quantity: 1,
      status: "active",
      anchor: period.start,
      period,
      cancellation: { at: period.end, requestedAt: period.start, withPeriod: true },
      taxed: params.automatic_tax?.enabled ?? false,
      metadata: mergeMetadata(params.metadata),
      pausesWithPeriod: false,
      ...{ trial: null, trialWarningAt: null, ended: null, pausedAt: null },
      ...{ unused: null, pending: null, nextItem: null, latestInvoiceId: null },
    });
    const object = renderSubscription(context, subscription);
    send(context, subscription.customerId, [{ type: "customer.subscription.created", data: { object } }]);
    return object;
  }),
];
