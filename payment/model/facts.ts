/** What any provider can tell us, in our own words. Ids are the provider's; money is minor units of ISO 4217. */

export type SubscriptionStatus =
  "trialing" | "active" | "past_due" | "unpaid" | "paused" | "incomplete" | "incomplete_expired" | "canceled";

/** `failed` may still be paid by a retry; `void` is given up. */
export type PaymentStatus = "pending" | "failed" | "void" | "paid";

/** A payment for `usage` buys none of the catalog's prices. */
export type PaymentReason = "purchase" | "trial" | "subscription_start" | "renewal" | "adjustment" | "usage";

/**
 * When a snapshot was true, in microseconds of the provider's clock. An event names one instant.
 * An API reply often only narrows it to a window.
 */
export interface Moment {
  from: number;
  to: number;
}

/** Whatever the provider says that can lead to one of our accounts. */
export interface Owner {
  /** The account that an admin gave an unmatched event to. No adapter sets it. */
  assigned?: string | undefined;
  customerId?: string | undefined;
  /** Other ids of the same customer. They count only where `customerId` leads nowhere. */
  aliases?: string[] | undefined;
  checkoutId?: string | undefined;
  /** Counts only if it is the unguessable id of one of our checkouts, since buyers can set metadata on most providers. */
  reference?: string | undefined;
}

export interface Item {
  priceId: string;
  /** Identifies what was bought when the buyer chose the amount, and the price was made on the spot. */
  productId: string | null;
  quantity: number;
  periodStart: Date | null;
  periodEnd: Date | null;
}

export interface SubscriptionFact {
  kind: "subscription";
  id: string;
  owner: Owner;
  asOf: Moment;
  status: SubscriptionStatus;
  /** `unitAmount` is what this subscriber pays, which an older price may keep below the catalog's. */
  items: (Item & { unitAmount: number | null })[];
  /** A change that the provider itself will make. */
  next: { priceId: string; quantity: number; at: Date } | null;
  startedAt: Date;
  trialEnd: Date | null;
  cancelAt: Date | null;
  endedAt: Date | null;
  /** When a pause begins, or began. */
  pauseAt: Date | null;
  /** Where the provider grants a grace period of its own. */
  graceEndsAt?: Date | null;
  /** Set where an ended subscription can start again under the same id. */
  revivable?: true;
}

/** All of a customer's subscriptions. Any other that we hold for them has gone to somebody else. */
export interface HoldingsFact {
  kind: "holdings";
  id: string;
  owner: Owner;
  asOf: Moment;
  subscriptionIds: string[];
}

/** A payment, or with status `failed` an attempt at one. */
export interface PaymentFact {
  kind: "payment";
  id: string;
  owner: Owner;
  subscriptionId: string | null;
  /** The id by which refunds and disputes name it, if that is another. */
  chargeId: string | null;
  status: PaymentStatus;
  reason: PaymentReason;
  /** What the buyer is charged: tax included, discounts and account credit taken off. */
  amount: number;
  tax: number;
  discount: number;
  currency: string;
  /** What it buys, the main item first. Credit for unused time is left out. Without any, it buys what its subscription is on. */
  items: Item[];
  /** Set on an order that, should it turn out to start a subscription, repeats the money of that subscription's invoice. */
  oneTimeOnly?: true;
  /** The start of the unused time that it gives credit for. */
  creditedFrom: Date | null;
  billedAt: Date;
  paidAt: Date | null;
  failedAttempts: number;
  nextAttemptAt: Date | null;
  invoiceUrl: string | null;
}

/** A checkout that can no longer be paid. */
export interface CheckoutFact {
  kind: "checkout";
  id: string;
  status: "expired" | "completed";
}

export type RefundStatus = "pending" | "succeeded" | "failed";
/** An `inquiry` takes no money. A `lost` dispute can still be won on appeal. */
export type DisputeStatus = "inquiry" | "open" | "won" | "lost";

/**
 * Money that goes back. A `reinstatement` returns disputed money, without saying from which dispute. A `refund_total` is
 * all that had been refunded by then, from a provider that keeps no single refunds.
 */
export type ReversalFact = {
  kind: "reversal";
  id: string;
  /** The payment's `id` or its `chargeId`. */
  paymentId: string;
  asOf: Moment;
  amount: number;
  createdAt: Date;
  /** From `RefundRequest`, on a refund that we asked for. */
  requestKey: string | null;
} & (
  | { type: "refund" | "refund_total" | "reinstatement"; status: RefundStatus }
  | { type: "dispute"; status: DisputeStatus }
);

export type Fact = SubscriptionFact | PaymentFact | ReversalFact | CheckoutFact | HoldingsFact;

/** Something that has to be read from the provider. */
export interface Lookup {
  /**
   * `reversals` takes a payment's id or charge id, and reads that payment with all its refunds and disputes.
   * `customer` reads all that a customer has, and `holdings` their subscriptions alone.
   */
  kind: "subscription" | "payment" | "reversals" | "checkout" | "customer" | "holdings";
  id: string;
}

/** What a payload says by itself, and what must be fetched to complete it. Neither means that it is not for us. */
export interface Translation {
  facts: Fact[];
  lookups: Lookup[];
  /** Our reference, where the event has it and a read does not. */
  reference?: string | undefined;
  /** Why a person should look: it is about money, in a way that the adapter does not know. */
  attention?: string;
}
