import type { Interval } from "@/config/define-catalog";
import type { Fact, Lookup, SubscriptionStatus, Translation } from "./facts";

/** The simulator, a provider's sandbox, or real money. */
export type Mode = "local" | "test" | "live";

/** What a provider lets us do. Pages hide the rest, or send the customer to the portal. */
export type Capability =
  | "portal"
  | "adjust"
  | "seats"
  | "cancel"
  | "cancelNow"
  | "cancelOnDate"
  | "uncancel"
  | "pause"
  | "refund"
  | "partialRefund"
  | "discounts"
  | "customAmount"
  | "usage"
  | "reconcile"
  /** It sells inside a mobile app, and has no checkout on the web. */
  | "store"
  | "invoiceOnDemand";

/** What is known of a provider without loading its SDK. */
export interface ProviderSettings {
  keyVariable: string;
  /** Holds one secret, or several with commas between them while one is rotated. */
  webhookSecretVariable: string;
  otherVariables?: readonly string[];
  /** Undefined while the provider has no keys. */
  mode(): Mode | undefined;
  capabilities: readonly Capability[];
  /** Set where a trial is part of the price, so that a plan with a trial needs each price twice. */
  trialsOnPrices?: true;
  /** Set where the provider adds usage up itself, and so is told as it accrues. Others get one charge a month. */
  metersUsage?: true;
  /** Set where a refund has no id, only a running total. A repeated request is then recognised by our own record. */
  refundTotals?: true;
  /** Set where there is one customer for each address, and no way to mark who made it. */
  customerPerContact?: true;
  /** Public values for a checkout page of our own that loads the provider's script. */
  browser?(): Record<string, string>;
  load(): Promise<Adapter>;
}

export interface Delivery {
  body: Uint8Array<ArrayBuffer>;
  headers: Headers;
}

export type Verdict = "valid" | "expired" | "mismatch";

export interface Envelope {
  id: string;
  type: string;
  /** Null where the payload does not say, and each mode has secrets of its own. */
  live: boolean | null;
}

export interface Contact {
  /** The user's. */
  id: string;
  email: string;
  emailVerified: boolean;
  name: string;
}

export interface CheckoutRequest {
  accountId: string;
  /** Our checkout's id. It must come back in `Owner.reference`, and it makes a repeated call harmless. */
  reference: string;
  type: "subscription" | "one-time";
  customerId: string | null;
  contact: Contact;
  priceId: string;
  quantity: number;
  /** Replaces the price's own amount. */
  custom: { amount: number; currency: string } | null;
  /** From `publishDiscount`. */
  discountId: string | null;
  trialDays: number;
  locale: string;
  successUrl: string;
  cancelUrl: string;
  /** Our page at `/checkout/<provider>`, for a provider whose checkout runs there. */
  payUrl: string;
  /** Where the buyer came from, for the provider's metadata. Buyers can set it, so it never decides anything. */
  attribution?: Readonly<Record<string, string>> | undefined;
}

export interface PortalRequest {
  accountId: string;
  customerId: string;
  subscriptionId: string | null;
  locale: string;
  returnUrl: string;
}

export interface PublishedPrice {
  priceId: string;
  productId: string;
}

export interface PriceRequest {
  slug: string;
  product: { slug: string; name: string };
  amount: number;
  currency: string;
  interval: Interval | null;
  perSeat: boolean;
  trialDays: number;
}

/** A subscription as the provider reported it a moment ago. */
export interface Subscribed {
  id: string;
  status: SubscriptionStatus;
  priceId: string;
  quantity: number;
}

export interface Change {
  priceId: string;
  quantity: number;
  interval: Interval;
  /** One of `discountsOf`. It comes off when the change takes effect, and stays if the change fails or is withdrawn. */
  dropDiscount?: string | undefined;
}

export interface Charge {
  /** Tax included, credit taken off. */
  amount: number;
  currency: string;
}

export interface ChangeResult {
  /** Unless it is `changed`, the old plan stands. */
  outcome: "changed" | "declined" | "action_required" | "pending";
  /** Where the customer can finish the payment. */
  url?: string | undefined;
  facts: Fact[];
}

export type CancelWhen = "period_end" | "now" | Date;

export interface RefundRequest {
  paymentId: string;
  chargeId: string | null;
  amount: number;
  currency: string;
  /** Whether that is the payment's whole amount. */
  full: boolean;
  reason: string;
  /** Must come back as the reversal's `requestKey`. */
  key: string;
}

export interface DiscountRequest {
  id: string;
  code: string;
  percentOff: number | null;
  amountOff: number | null;
  currency: string;
  recurring: boolean;
  maxRedemptions: number | null;
  expiresAt: Date | null;
}

/** Overage that we have priced already. */
export interface UsageRequest {
  /** The same on every attempt. */
  id: string;
  /** Set if an earlier attempt may have gone through. */
  firstTriedAt: Date | null;
  customerId: string | null;
  subscriptionId: string;
  product: PriceRequest["product"];
  meter: string;
  amount: number;
  currency: string;
}

export interface ListedPrice {
  priceId: string;
  name: string;
  amount: number;
  currency: string;
  /** `other` is one that the catalog cannot express. */
  interval: Interval | "other" | null;
}

export interface WebhookEndpoint {
  url: string;
  enabled: boolean;
  /** Events that we need and it does not send. */
  missing: string[];
  /** Set if its API version is one that we cannot read: the one to use instead. */
  wantedVersion?: string | undefined;
}

export interface Page {
  facts: Fact[];
  /** Null after the last page. */
  next: string | null;
}

/** Turns what one provider says into facts. What the provider cannot do is an absent method. */
export interface Adapter {
  verify(delivery: Delivery, secrets: readonly string[]): Promise<Verdict>;
  identify(payload: unknown, delivery: Delivery): Envelope | Promise<Envelope>;
  /** Pure. Throws `UnreadablePayloadError` rather than guess. */
  translate(payload: unknown): Translation;
  /** Wraps a saved API reply as the events that would carry it, for `billing inspect`. */
  asEvents?(saved: unknown): unknown[];
  /** The provider's present word on something, with whatever it takes to place it. */
  read(lookup: Lookup): Promise<Fact[]>;

  createCustomer?(accountId: string, contact: Contact): Promise<string>;
  createCheckout?(request: CheckoutRequest): Promise<{ id: string; url: string }>;
  expireCheckout?(id: string): Promise<void>;
  createPortal?(request: PortalRequest): Promise<string>;

  /** For a provider whose payments carry no lasting link. */
  invoiceUrl?(paymentId: string): Promise<string>;

  /**
   * The discounts that it has, as `publishDiscount` named them. An adapter with this honours `Change.dropDiscount`.
   * Without it, the engine refuses a change to a price that the subscriber's code does not cover.
   */
  discountsOf?(subscription: Subscribed): Promise<string[]>;
  nextCharge?(subscription: Subscribed): Promise<Charge | null>;
  /** What `changeNow` would charge, prorated from `at`. Without it, the engine shows an estimate. */
  previewChange?(subscription: Subscribed, change: Change, at: Date): Promise<Charge>;
  changeNow?(subscription: Subscribed, change: Change, at: Date): Promise<ChangeResult>;
  /** Swaps the price and bills nothing. With this, the engine can defer a change for a provider that cannot. */
  changeUnbilled?(subscription: Subscribed, change: Change): Promise<Fact[]>;
  /** Has the provider make the change at the end of the period. Null withdraws it. */
  scheduleChange?(subscription: Subscribed, change: Change | null): Promise<Fact[]>;
  cancel?(subscription: Subscribed, when: CancelWhen, reason: string | null): Promise<Fact[]>;
  uncancel?(subscription: Subscribed): Promise<Fact[]>;
  pause?(subscription: Subscribed): Promise<Fact[]>;
  /** Ends a pause, or withdraws one that has not begun. */
  resume?(subscription: Subscribed): Promise<ChangeResult>;
  refund?(request: RefundRequest): Promise<Fact[]>;
  /** Must not charge twice for one `id`. Where it cannot tell, it throws. */
  reportUsage?(request: UsageRequest): Promise<Fact[]>;
  /** Bills metered use now, so that nothing is charged after an account is closed. */
  endMetering?(customerId: string): Promise<void>;

  /** Everything at the provider, a page at a time. Without it, reconciliation reads each customer that we know. */
  list?(cursor: string | null): Promise<Page>;

  /** Finds the price at the provider, or creates it. */
  publishPrice?(request: PriceRequest): Promise<PublishedPrice>;
  /** The prices on sale. */
  listPrices?(): Promise<ListedPrice[]>;
  /** Takes it off sale. Its subscribers stay. */
  archivePrice?(priceId: string): Promise<void>;
  customerEmail?(customerId: string): Promise<string | null>;
  listEndpoints?(): Promise<WebhookEndpoint[]>;
  publishDiscount?(request: DiscountRequest): Promise<string>;
}
