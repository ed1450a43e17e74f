import "server-only";
import { now } from "../model/clock";
import type { BillingEvent } from "../model/events";
import { heldSubscriptions } from "../rules/held";
import { dueWarning } from "../rules/subscription-events";
import { subscriptionView } from "../rules/to-views";
import { readFacts } from "./account";
import { readState } from "./read-entitlements";

/** Whether telling the customer about an event would still be right. Jobs run late, and events arrive out of order. */
export async function isStillTrue(event: BillingEvent): Promise<boolean> {
  if (event.type === "credits.low") return (await readState(event.accountId)).credits.balance <= event.balance;
  if (event.type === "overage.threshold_reached") {
    const { overage, asOf } = await readState(event.accountId);
    return asOf < event.resetsAt && typeof overage?.ceiling === "number" && overage.ceiling <= event.ceiling;
  }
  const [facts, time] = [await readFacts(event.accountId), now()];
  const held = heldSubscriptions(facts, time);

  if ("payment" in event) {
    const payment = facts.payments.find(({ id }) => id === event.payment.id);
    if (event.type === "refund.succeeded") return (payment?.refunded ?? 0) >= event.amount;
    if (event.type !== "payment.failed") return true;
    if (!payment || payment.status === "paid" || payment.failedAttempts !== event.attempt) return false;
    const subscription = facts.subscriptions.find(({ providerId }) => providerId === payment.subscriptionId);
    return !subscription || held.some((own) => own.subscription === subscription);
  }

  const current = held.map(subscriptionView).find(({ id }) => id === event.subscription.id);
  switch (event.type) {
    case "trial.ending":
    case "grace.ending":
    case "access.paused":
      return (
        current?.currentPeriodEnd === event.subscription.currentPeriodEnd && dueWarning(current, time) === event.type
      );
    case "subscription.cancellation_scheduled":
      return current?.cancelAt === event.subscription.cancelAt;
    case "subscription.ended":
      return held.length === 0;
    default:
      return true;
  }
}
