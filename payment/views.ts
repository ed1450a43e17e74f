import type { FeatureSlug, LimitSlug, PlanSlug, PriceSlug } from "@/config/catalog";
import type { PaymentReason, PaymentStatus, SubscriptionStatus } from "./facts";

/** What the facade returns. All of it is plain JSON and safe to send to the account's own browser. */

export interface SubscriptionView {
  status: SubscriptionStatus;
  priceSlug: PriceSlug;
  quantity: number;
  provider: string;
  /** True for any scheduled cancellation; `cancelAt` is its date. */
  cancelAtPeriodEnd: boolean;
  cancelAt: string | null;
  currentPeriodEnd: string | null;
  trialEnd: string | null;
  /** While a payment is overdue: when access stops, or stopped. */
  graceEndsAt: string | null;
}

/** What an account may do, as derived from its facts. */
export interface Access {
  plan: PlanSlug;
  features: FeatureSlug[];
  limits: Record<LimitSlug, number | "unlimited">;
  /** The subscription that has not ended, if there is one. */
  currentSubscription: SubscriptionView | null;
  /** One-time prices that the account has bought. */
  purchases: PriceSlug[];
  trialAvailable: boolean;
}

export interface BillingState extends Access {
  credits: { balance: number };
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
  currency: string;
  date: string;
  invoiceUrl: string | null;
}

/** `open`: not paid yet. `pending`: a bank payment is on its way. `paid`: the payment is stored. */
export interface CheckoutView {
  status: "open" | "pending" | "paid" | "failed" | "expired";
  priceSlug: string;
}
