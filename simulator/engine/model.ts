import type { Table } from "../runtime/table";

/* Times are milliseconds of the simulated clock. Money is minor units, with an upper-case ISO 4217 code. */

export type Metadata = Record<string, string>;

export interface Period {
  start: number;
  end: number;
}

export interface Item {
  priceId: string;
  quantity: number;
}

/** The item that a subscription changes to. */
export interface Move extends Item {
  /** The subscription's discount ends with the change. */
  dropsDiscount?: boolean | undefined;
}

export interface Customer {
  id: string;
  createdAt: number;
  email: string;
  name: string | null;
  card: string | null;
  /** Left over from downgrades, by currency. Later invoices use it up. */
  credit: Record<string, number>;
  metadata: Metadata;
}

export interface Product {
  id: string;
  createdAt: number;
  updatedAt: number;
  name: string;
  description: string | null;
  active: boolean;
  metadata: Metadata;
}

export interface Price {
  id: string;
  createdAt: number;
  productId: string;
  currency: string;
  amount: number;
  /** Null for a one-time price. */
  interval: "month" | "year" | null;
  active: boolean;
  /** Made for one checkout, outside the catalog. */
  adHoc: boolean;
  metadata: Metadata;
}

export interface Discount {
  id: string;
  createdAt: number;
  name: string;
  /** One of these two. */
  percent: number | null;
  amount: number | null;
  recurring: boolean;
  limit: number | null;
  used: number;
  expiresAt: number | null;
}

export interface Checkout {
  id: string;
  createdAt: number;
  expiresAt: number;
  status: "open" | "complete" | "expired";
  customerId: string;
  items: Item[];
  discountId?: string | undefined;
  trialDays: number;
  taxed: boolean;
  successUrl: string;
  cancelUrl: string | null;
  metadata: Metadata;
  subscriptionMetadata: Metadata;
  subscriptionId: string | null;
  invoiceId: string | null;
}

export interface Subscription extends Item {
  id: string;
  createdAt: number;
  customerId: string;
  status: "incomplete" | "trialing" | "active" | "past_due" | "paused" | "canceled";
  /** Periods are counted from here, so that the 31st comes back after a short month. */
  anchor: number;
  period: Period;
  trial: Period | null;
  trialWarningAt: number | null;
  /** `withPeriod` means that "the end of the period" was asked for, rather than a date. */
  cancellation: { at: number; requestedAt: number; withPeriod: boolean } | null;
  ended: { at: number; reason: "requested" | "payment_failed" } | null;
  pausedAt: number | null;
  pausesWithPeriod: boolean;
  /** Credit for the time that a pause cut short. The next invoice has it. */
  unused: Line | null;
  /** A change that waits for its invoice to be paid. */
  pending: { invoiceId: string; expiresAt: number; patch: Partial<Subscription> } | null;
  /** Takes over at the end of the period. */
  nextItem: Move | null;
  /** For as long as it still applies. */
  discountId?: string | undefined;
  taxed: boolean;
  latestInvoiceId: string | null;
  metadata: Metadata;
}

export interface Line extends Item {
  kind: "full" | "trial" | "remaining_time" | "unused_time";
  /** Before the discount. */
  amount: number;
  discount: number;
  tax: number;
  period: Period | null;
}

/** Every payment has one, whether or not its provider shows it as an invoice. */
export interface Invoice {
  id: string;
  createdAt: number;
  number: number;
  customerId: string;
  subscriptionId: string | null;
  checkoutId: string | null;
  reason: "purchase" | "trial" | "subscription_start" | "renewal" | "adjustment" | "usage";
  status: "open" | "paid" | "void";
  currency: string;
  lines: Line[];
  taxed: boolean;
  subtotal: number;
  discount: number;
  tax: number;
  total: number;
  /** The total less the customer's credit, and never negative. */
  due: number;
  creditBefore: number;
  /** The period that a renewal closes. */
  closes: Period | null;
  attempts: number;
  failures: number;
  retryAt: number | null;
  latestChargeId: string | null;
  closedAt: number | null;
  /** The subscription's metadata when the invoice was issued. */
  subscriptionMetadata: Metadata;
}

export interface Charge {
  id: string;
  createdAt: number;
  invoiceId: string;
  card: string;
  status: "succeeded" | "declined" | "needs_authentication" | "processing";
}

export interface Reversal {
  id: string;
  createdAt: number;
  customerId: string;
  invoiceId: string;
  kind: "refund" | "dispute";
  status: "pending" | "succeeded" | "failed" | "open" | "won" | "lost";
  amount: number;
  /** What the bank will answer, and when. */
  verdict: { at: number; status: "succeeded" | "failed" } | null;
  metadata: Metadata;
}

export type EngineEvent =
  | { type: "reversal.created" | "reversal.changed"; reversal: Reversal }
  | { type: "checkout.completed" | "checkout.settled" | "checkout.expired"; checkout: Checkout }
  | { type: "subscription.created" | "subscription.trial_ending"; subscription: Subscription }
  | { type: "subscription.changed"; subscription: Subscription; previous: Subscription }
  | { type: "invoice.paid" | "invoice.attempt_failed" | "invoice.voided"; invoice: Invoice };

/** One provider's books. Each dialect has its own; all share one clock. */
export interface Engine {
  customers: Table<Customer>;
  products: Table<Product>;
  prices: Table<Price>;
  discounts: Table<Discount>;
  checkouts: Table<Checkout>;
  subscriptions: Table<Subscription>;
  invoices: Table<Invoice>;
  charges: Table<Charge>;
  reversals: Table<Reversal>;
  now(): number;
  newId(
    kind: "customer" | "product" | "price" | "checkout" | "subscription" | "invoice" | "charge" | "refund" | "dispute",
  ): string;
  /** Called as each thing happens, so that a dialect renders the state of that moment. */
  emit(event: EngineEvent): void;
}
