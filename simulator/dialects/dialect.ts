import type { Hono } from "hono";
import type { Engine, Invoice, Subscription } from "../engine/model";
import type { Webhook } from "../runtime/outbox";
import type { Store } from "../runtime/store";
import type { Table } from "../runtime/table";
import type { Timeline } from "../runtime/timeline";

export interface Portal {
  id: string;
  customerId: string;
  returnUrl: string | null;
}

export interface Stock {
  slug: string;
  name: string;
  amount: number;
  currency: string;
  interval: "month" | "year" | null;
  trialDays: number;
}

/** What the simulator lends to a dialect. */
export interface Host {
  url: string;
  /** Where this provider's webhooks go. */
  webhookUrl: string;
  store: Store;
  timeline: Timeline;
  webhookSecret: string | undefined;
  portals: Table<Portal>;
  pageUrl(page: "checkout" | "portal" | "invoice", id: string): string;
  send(webhook: Omit<Webhook, "provider">): void;
}

/** What a provider does not have. The commands refuse the first group, and tests ask about all. */
export type Lack =
  | ("cancelNow" | "uncancel" | "priceChange" | "partialRefund" | "refundOutcome" | "dispute" | "disputeOutcome")
  // It happens, but no webhook says so.
  | ("disputeEvents" | "refundEvents" | "scheduleEvents")
  // Its API cannot close a checkout, name a checkout's payment, repeat our reference, or list past payments.
  | ("checkoutExpiry" | "checkoutPayment" | "references" | "history")
  | ("bodySignature" | "failedPayments" | "invoices");

/** What a buyer does on their phone. */
export interface AppStore {
  buy(
    customerId: string,
    product: string,
    options: { card?: string | undefined; anonymous?: boolean | undefined },
  ): Invoice;
  transfer(fromCustomerId: string, toCustomerId: string): void;
}

/** One provider's API and webhooks, over an engine of its own. */
export interface Dialect {
  engine: Engine;
  /** Routes with their full paths. */
  api: Hono;
  /** Tells its API's paths from its pages'. */
  apiPaths: RegExp;
  /** The body with which it says that it is overloaded or broken. */
  outage(status: 429 | 500): object;
  /** The variables that point the app's adapter here. */
  env: Record<string, string>;
  sign(webhook: Webhook): Record<string, string>;
  /** The id by which this provider knows a payment. Null for one that it does not show. */
  paymentId(invoice: Invoice): string | null;
  subscriptionId?(subscription: Subscription): string;
  lacks?: readonly Lack[];
  /** Where the provider keeps an overdue subscriber's access itself. */
  graceDays?: number;
  /** Makes a product as its dashboard would, where its API cannot. Gives the price's id. */
  stock?(product: Stock): string;
  appStore?: AppStore;
}

export interface Provider extends Dialect {
  name: string;
  host: Host;
}
