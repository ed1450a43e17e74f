import type { FeatureSlug, LimitSlug, MeterSlug, PlanSlug, PriceSlug, SubscriptionPrice } from "@/config/catalog";
import type { Allowance, Interval } from "@/config/define-catalog";
import type { Capability } from "./adapter";
import type { DisputeStatus, PaymentReason, PaymentStatus, SubscriptionStatus } from "./facts";

/** What the facade returns. All of it is plain JSON and safe to send to the account's own browser. */

export type Capacity = number | "unlimited";

export interface PendingChange {
  priceSlug: PriceSlug;
  quantity: number;
  effectiveAt: string;
}

export interface SubscriptionView {
  id: string;
  status: SubscriptionStatus;
  priceSlug: PriceSlug;
  /** What the subscriber is on, where the catalog no longer has that price, or has it on other terms. */
  oldPrice?: Pick<SubscriptionPrice, "plan" | "interval" | "amount" | "currency"> & { perSeat: boolean };
  quantity: number;
  provider: string;
  capabilities: readonly Capability[];
  pendingChange: PendingChange | null;
  /** True for any scheduled cancellation; `cancelAt` is its date. */
  cancelAtPeriodEnd: boolean;
  cancelAt: string | null;
  currentPeriodEnd: string | null;
  trialEnd: string | null;
  /** While a payment is overdue: when access stops, or stopped. */
  graceEndsAt: string | null;
  /** When a pause begins, or began. */
  pauseAt: string | null;
  /** Set while the reversal policy withholds this period's access. */
  revokedBy: "refund" | "dispute" | null;
}

/** The billing period that an allowance's months are cut from. */
export interface AllowancePeriod {
  start: string;
  end: string;
  /** Where a payment credited unused time, and where the time that it bought began. A pause lies in between. */
  givenBack: { from: string; until: string }[];
}

/** What an account may do, as derived from its facts. */
export interface Access {
  plan: PlanSlug;
  /** Set where the catalog no longer has `plan`: its rank, which lies between two of today's. */
  oldTier?: number;
  features: FeatureSlug[];
  limits: Record<LimitSlug, Capacity>;
  /** Without a period, the months are the calendar's. */
  allowances: Record<MeterSlug, Allowance & { period?: AllowancePeriod }>;
  /** The subscription that has not ended, if there is one. */
  currentSubscription: SubscriptionView | null;
  /** Whether a subscription gives access now. */
  subscribed: boolean;
  /** One-time prices that the account has bought. */
  purchases: PriceSlug[];
  trialAvailable: boolean;
}

export interface CreditsView {
  /** Below zero after a refund of credits that were spent. Later grants pay that off. */
  balance: number;
  reserved: number;
  available: number;
}

/** One meter in its present month. Costs are millionths of the major unit. */
export interface UsageView extends Allowance {
  used: number;
  remaining: Capacity;
  costMicros: number;
  /** By the month's end, at the pace so far, and within the ceiling. */
  projectedCostMicros: number;
  resetsAt: string;
}

/** The month's overage over all meters. */
export interface OverageView {
  costMicros: number;
  /** In minor units: the account's own ceiling, or else the default. */
  ceiling: Capacity;
  ownCeiling: number | null;
  defaultCeiling: Capacity;
}

export interface BillingState extends Access {
  credits: CreditsView;
  usage: Record<MeterSlug, UsageView>;
  /** Null where the catalog sells no overage. */
  overage: OverageView | null;
  /** The billing clock's time when this was read. */
  asOf: string;
}

export interface PaymentView {
  id: string;
  priceSlug: string;
  reason: PaymentReason;
  status: PaymentStatus;
  amount: number;
  tax: number;
  discount: number;
  currency: string;
  date: string;
  invoiceUrl: string | null;
  refunded: number;
  refundPending: number;
  disputeStatus: DisputeStatus | null;
}

/** `open`: not paid yet. `pending`: a bank payment is on its way. `paid`: the payment is stored. */
export interface CheckoutView {
  status: "open" | "pending" | "paid" | "failed" | "expired";
  priceSlug: string;
}

export interface NextCharge {
  amount: number;
  currency: string;
  date: string;
  /** True if this is our own estimate, before tax and credit, rather than the provider's own figure. */
  estimated: boolean;
}

export interface AdjustmentPreview {
  /** `none`: the subscription is on this price already, and confirming only withdraws a pending change. */
  timing: "now" | "period_end" | "none";
  priceSlug: PriceSlug;
  quantity: number;
  currency: string;
  /** Tax included, credit taken off. */
  amountDueNow: number;
  /** True where the provider could not price exactly this change. */
  estimated: boolean;
  /** What each later period costs before tax, and when that is first charged. */
  recurringAmount: number;
  /** It is not that of `priceSlug` where added seats keep a scheduled change of term. */
  recurringInterval: Interval;
  recurringFrom: string;
  /** Confirming also withdraws a scheduled cancellation. */
  withdrawsCancellation: boolean;
  /** Pass this to `adjustSubscription`, to be charged the amount that was shown. */
  previewedAt: string;
}

export interface ChangeView {
  /** `action_required`: send the customer to `url`. `pending`: it happens once a bank payment arrives. */
  status: "changed" | "scheduled" | "unchanged" | "action_required" | "pending";
  url?: string;
}

export interface ResourceUsage {
  resource: LimitSlug;
  used: number;
  capacity: Capacity;
  available: Capacity;
  /** Above 0 when capacity has fallen below use. Nothing is taken away, and new claims are refused. */
  excess: number;
}

export interface ClaimView {
  id: string;
  name: string | null;
  quantity: number;
  metadata: Record<string, string | number | boolean | null>;
  expiresAt: string | null;
  createdAt: string;
}

export interface CreditHistory {
  entries: {
    id: string;
    kind: "grant" | "spend" | "expire" | "reverse";
    amount: number;
    reason: string | null;
    date: string;
  }[];
  next: number | null;
  /** The balance at the end of each of the last 30 days, in UTC. */
  days: { date: string; balance: number }[];
  expiring: { amount: number; date: string } | null;
}

/** An order before tax, in minor units. */
export interface Quote {
  currency: string;
  unitAmount: number;
  quantity: number;
  /** For earlier purchases. */
  credit: number;
  discount: { code: string; amount: number; recurring: boolean } | null;
  total: number;
}

export interface LicenceView {
  id: string;
  key: string;
  priceSlug: string;
  revoked: boolean;
  activationLimit: number;
  instances: string[];
}

export interface LicenceStatus {
  valid: boolean;
  status: "active" | "not_activated" | "revoked";
  priceSlug: string;
  activations: number;
  activationLimit: number;
}
