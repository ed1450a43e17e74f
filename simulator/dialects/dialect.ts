import type { Hono } from "hono";
import type { Engine, Invoice } from "../engine/model";
import type { Webhook } from "../runtime/outbox";
import type { Store } from "../runtime/store";
import type { Table } from "../runtime/table";
import type { Timeline } from "../runtime/timeline";

export interface Portal {
  id: string;
  customerId: string;
  returnUrl: string | null;
}

/** What the simulator lends to a dialect. */
export interface Host {
  url: string;
  store: Store;
  timeline: Timeline;
  webhookSecret: string | undefined;
  portals: Table<Portal>;
  pageUrl(page: "checkout" | "portal" | "invoice", id: string): string;
  send(webhook: Omit<Webhook, "provider">): void;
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
  /** The id by which this provider knows a payment. */
  paymentId(invoice: Invoice): string;
}

export interface Provider extends Dialect {
  name: string;
  host: Host;
}
