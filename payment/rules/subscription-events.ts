import { isDeepStrictEqual } from "node:util";
import { site } from "@/config/site";
import type { EventDraft } from "../model/events";
import { addDays } from "../model/time";
import type { SubscriptionView } from "../model/views";
import type { Held } from "./held";
import { subscriptionView } from "./to-views";

const TRIAL_WARNING_DAYS = 3;
const GRACE_WARNING_DAYS = 2;

/** Compares what the customer had with what they have, so it also sees changes that the clock alone made. */
export function subscriptionEvents(previous: SubscriptionView | null, held: readonly Held[], now: Date): EventDraft[] {
  const [current, ...others] = held.filter(({ status }) => status !== "incomplete").map(subscriptionView);
  const had = previous?.status === "incomplete" ? null : previous;
  const ended = had && !held.some(({ subscription }) => subscription.id === had.id);
  return [
    ...(ended ? [{ type: "subscription.ended", key: had.id, subscription: had } as const] : []),
    ...(current ? [...changes(had?.id === current.id ? had : null, current), ...warnings(current, now)] : []),
    ...others.map((subscription) => ({ type: "subscription.duplicated", key: subscription.id, subscription }) as const),
  ];
}

function* changes(previous: SubscriptionView | null, subscription: SubscriptionView): Generator<EventDraft> {
  if (!previous) yield { type: "subscription.started", key: subscription.id, subscription };
  else if (!isDeepStrictEqual(essence(previous), essence(subscription)))
    yield { type: "subscription.changed", subscription, previous };
  if (subscription.cancelAt && subscription.cancelAt !== previous?.cancelAt)
    yield { type: "subscription.cancellation_scheduled", subscription };
}

/** A renewal moves the period and changes none of this. */
function essence({
  status,
  priceSlug,
  quantity,
  cancelAt,
  pauseAt,
  pendingChange,
  revokedBy,
}: SubscriptionView): unknown[] {
  return [status, priceSlug, quantity, cancelAt, pauseAt, pendingChange, revokedBy];
}

/** These are drafted for as long as they hold. Their keys keep each to one for a period. */
function warnings(subscription: SubscriptionView, now: Date): EventDraft[] {
  const type = dueWarning(subscription, now);
  return type ? [{ type, key: `${subscription.id}:${subscription.currentPeriodEnd}`, subscription }] : [];
}

export function dueWarning(
  subscription: SubscriptionView,
  now: Date,
): "trial.ending" | "grace.ending" | "access.paused" | null {
  const { status, graceEndsAt, trialEnd } = subscription;
  if (status === "unpaid" || (graceEndsAt && new Date(graceEndsAt) <= now)) return "access.paused";
  const at = warningTime(subscription);
  if (!at || now < at) return null;
  if (graceEndsAt) return "grace.ending";
  return trialEnd && now < new Date(trialEnd) ? "trial.ending" : null;
}

function warningTime({ status, trialEnd, cancelAt, graceEndsAt }: SubscriptionView): Date | null {
  if (graceEndsAt) return addDays(new Date(graceEndsAt), -Math.min(GRACE_WARNING_DAYS, site.billing.graceDays / 2));
  return status === "trialing" && trialEnd && !cancelAt ? addDays(new Date(trialEnd), -TRIAL_WARNING_DAYS) : null;
}

export function nextWarning(subscription: SubscriptionView | null, now: Date): Date | null {
  const at = subscription && warningTime(subscription);
  return at && at > now ? at : null;
}
