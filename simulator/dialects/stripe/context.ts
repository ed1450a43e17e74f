import { randomBytes } from "node:crypto";
import type Stripe from "stripe";
import type { Engine, Invoice, Metadata, Subscription } from "../../engine/model";
import type { Table } from "../../runtime/table";
import type { Host } from "../dialect";

/** Typed by the SDK, so that upgrading it without the simulator fails the type check. */
export const API_VERSION: Stripe.LatestApiVersion = "2026-12-16.endive";
export const SECRET_KEY = "sk_test_simulator";

export interface PriceExtras {
  id: string;
  lookupKey: string | null;
  nickname: string | null;
  meterId?: string | undefined;
  taxBehavior: Stripe.Price.TaxBehavior;
}

export interface SessionExtras {
  id: string;
  mode: "subscription" | "payment";
  /** As given, with its placeholder for the id. */
  successUrl: string;
  clientReferenceId: string | null;
  paymentIntentMetadata: Metadata;
  createsInvoice: boolean;
  invoiceMetadata: Metadata;
  collectsTaxId: boolean;
  allowsPromotionCodes: boolean | null;
  locale: Stripe.Checkout.Session.Locale | null;
}

/** Its phases follow from the subscription: the present period, and `nextItem` after it. */
export interface Schedule {
  id: string;
  createdAt: number;
  subscriptionId: string;
  endsAt: number;
  releasedAt: number | null;
}

/** The engine, and beside its rows what only Stripe knows about them. */
export interface Context {
  host: Host;
  engine: Engine;
  prices: Table<PriceExtras>;
  sessions: Table<SessionExtras>;
  /** Grouped by subscription while attached. */
  schedules: Table<Schedule>;
  meters: Table<{ id: string; createdAt: number; name: string; eventName: string }>;
  /** Grouped by customer. */
  meterEvents: Table<{ id: string; createdAt: number; customerId: string; meterId: string; value: number }>;
  /** Subscriptions to a metered price, which are billed in arrears. Grouped by customer. */
  metered: Table<Subscription>;
}

export function randomId(prefix: string): string {
  return `${prefix}_${randomBytes(12).toString("hex")}`;
}

/** The id of an object that exists once per engine row, such as an invoice's payment intent. */
export function twinId(prefix: string, id: string): string {
  return `${prefix}_${id.slice(id.lastIndexOf("_") + 1)}`;
}

export function paymentIntentId(invoice: Invoice): string | null {
  return invoice.due > 0 ? twinId("pi", invoice.id) : null;
}

/** A one-time purchase has an invoice only when `invoice_creation` asked for one, and only once it is paid. */
export function isInvoiced({ sessions }: Context, invoice: Invoice): boolean {
  if (invoice.subscriptionId || !invoice.checkoutId) return true;
  return invoice.status === "paid" && sessions.get(invoice.checkoutId).createsInvoice;
}
