import type { PaymentView, SubscriptionView } from "./views";

type Happening =
  /** `recovered`: a renewal that had failed. A trial's zero invoice is no payment. */
  | { type: "payment.succeeded"; payment: PaymentView; recovered: boolean }
  | { type: "payment.failed"; payment: PaymentView; attempt: number; nextAttemptAt: string | null }
  | { type: "refund.succeeded"; payment: PaymentView; amount: number }
  | { type: "refund.failed"; payment: PaymentView; amount: number }
  | { type: "dispute.opened"; payment: PaymentView }
  | { type: "dispute.won"; payment: PaymentView }
  | { type: "dispute.lost"; payment: PaymentView }
  | { type: "subscription.started"; subscription: SubscriptionView }
  | { type: "subscription.changed"; subscription: SubscriptionView; previous: SubscriptionView }
  | { type: "subscription.cancellation_scheduled"; subscription: SubscriptionView }
  /** With the subscription as it last stood. */
  | { type: "subscription.ended"; subscription: SubscriptionView }
  /** The account pays for this one on top of another. */
  | { type: "subscription.duplicated"; subscription: SubscriptionView }
  | { type: "trial.ending"; subscription: SubscriptionView }
  | { type: "grace.ending"; subscription: SubscriptionView }
  /** For want of payment. */
  | { type: "access.paused"; subscription: SubscriptionView }
  | { type: "credits.low"; balance: number }
  /** The month's overage has reached 80% of its ceiling, or the ceiling has stopped use. Amounts are minor units. */
  | {
      type: "overage.threshold_reached";
      percent: 80 | 100;
      cost: number;
      ceiling: number;
      currency: string;
      resetsAt: string;
    };

/** Something that happened to an account. It is plain JSON, recorded once, in the transaction that made it true. */
export type BillingEvent = Happening & {
  id: string;
  accountId: string;
  /** Empty where it is about no price. */
  priceSlug: string;
  occurredAt: string;
};
export type BillingEventType = BillingEvent["type"];
export type BillingEventOf<Type extends BillingEventType> = Extract<BillingEvent, { type: Type }>;

/** Two drafts of one type with the same `key` are the same happening. Without a key, each one counts. */
export type EventDraft = Happening & { key?: string };

export const BILLING_EVENT_TYPES = Object.keys({
  "payment.succeeded": true,
  "payment.failed": true,
  "refund.succeeded": true,
  "refund.failed": true,
  "dispute.opened": true,
  "dispute.won": true,
  "dispute.lost": true,
  "subscription.started": true,
  "subscription.changed": true,
  "subscription.cancellation_scheduled": true,
  "subscription.ended": true,
  "subscription.duplicated": true,
  "trial.ending": true,
  "grace.ending": true,
  "access.paused": true,
  "credits.low": true,
  "overage.threshold_reached": true,
} satisfies Record<BillingEventType, true>);
