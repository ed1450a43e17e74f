import { z } from "zod";
import { intervalOf } from "../../../engine/catalog";
import { deferPlanChange } from "../../../engine/plans";
import { liveSubscription } from "../../../engine/subscriptions";
import { periodFrom, seconds } from "../../../engine/time";
import { type Endpoint, endpoint } from "../api";
import { type Context, randomId, type Schedule } from "../context";
import { ApiError, lookUp } from "../errors";
import { array, flag, integer, text } from "../params";
import { renderSchedule } from "../render/schedule";
import { renderSubscription } from "../render/subscription";
import { send } from "../webhooks";

const noProration = z.literal("none").optional();
const phase = z.strictObject({
  items: array(z.strictObject({ price: text, quantity: integer(1).default(1) }), 1),
  start_date: integer(0).optional(),
  end_date: integer(0).optional(),
  duration: z.strictObject({ interval: z.enum(["month", "year"]), interval_count: z.literal("1") }).optional(),
  discounts: z.union([z.literal(""), array(z.strictObject({ discount: text }), 1)]).optional(),
  automatic_tax: z.strictObject({ enabled: flag }).optional(),
  proration_behavior: noProration,
});

function announced(context: Context, schedule: Schedule, what: "created" | "updated" | "released"): object {
  const subscription = context.engine.subscriptions.get(schedule.subscriptionId);
  const object = renderSchedule(context, schedule);
  if (subscription.status === "canceled") return object;
  send(context, subscription.customerId, [{ type: `subscription_schedule.${what}`, data: { object } }]);
  if (what !== "updated")
    send(context, subscription.customerId, [
      { type: "customer.subscription.updated", data: { object: renderSubscription(context, subscription) } },
    ]);
  return object;
}

function attached(context: Context, id: string): Schedule {
  const schedule = lookUp(context.schedules, "subscription schedule", id);
  if (schedule.releasedAt !== null) throw new ApiError("You cannot change a subscription schedule that is released.");
  return schedule;
}

/** The subscription stays as it is now. */
export function release(context: Context, id: string): object {
  const schedule = context.schedules.update(attached(context, id).id, { releasedAt: context.engine.now() });
  const { pending } = context.engine.subscriptions.get(schedule.subscriptionId);
  context.engine.subscriptions.update(schedule.subscriptionId, {
    nextItem: null,
    pending: pending && { ...pending, patch: { ...pending.patch, nextItem: null } },
  });
  return announced(context, schedule, "released");
}

export const scheduleEndpoints: Endpoint[] = [
  endpoint("POST /v1/subscription_schedules", { from_subscription: text }, (context, { from_subscription }) => {
    const { engine, schedules } = context;
    const { id, period } = liveSubscription(
      engine,
      lookUp(engine.subscriptions, "subscription", from_subscription, "from_subscription").id,
    );
    if (schedules.group(id).length > 0)
      throw new ApiError("You cannot migrate a subscription that is already attached to a schedule.");
    return announced(
      context,
      schedules.put({
        id: randomId("sub_sched"),
        createdAt: engine.now(),
        subscriptionId: id,
        endsAt: period.end,
        releasedAt: null,
      }),
      "created",
    );
  }),

  endpoint(
    "POST /v1/subscription_schedules/:id",
    { end_behavior: z.literal("release").optional(), proration_behavior: noProration, phases: array(phase, 2) },
    (context, { phases }, id) => {
      const { engine } = context;
      const subscription = engine.subscriptions.get(attached(context, id).subscriptionId);
      const { start, end } = subscription.period;
      const [[first, second], item] = [phases, phases[1]?.items[0]];
      if (first?.start_date !== seconds(start))
        throw new ApiError("You can not modify the start date of the current phase.");
      if (
        first.end_date !== seconds(end) ||
        first.items[0]?.price !== subscription.priceId ||
        !item ||
        !second?.duration
      ) {
        throw new ApiError("The simulator takes the current phase unchanged, and one phase after it.");
      }
      // What a phase leaves out is unset.
      const dropsDiscount = !second.discounts?.length;
      deferPlanChange(engine, subscription.id, { priceId: item.price, quantity: item.quantity, dropsDiscount });
      engine.subscriptions.update(subscription.id, {
        taxed: second.automatic_tax?.enabled ?? false,
        discountId: first.discounts?.length ? subscription.discountId : undefined,
      });
      return announced(
        context,
        context.schedules.update(id, { endsAt: periodFrom(end, end, intervalOf(engine, item.price)).end }),
        "updated",
      );
    },
  ),

  endpoint("POST /v1/subscription_schedules/:id/release", {}, (context, _, id) => release(context, id)),
];
