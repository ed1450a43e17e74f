import { randomBytes } from "node:crypto";
import type { Engine, Invoice, Metadata } from "../../engine/model";
import type { Table } from "../../runtime/table";
import type { Host } from "../dialect";

export const API_KEY = "pdl_sdbx_apikey_simulator";
export const CLIENT_TOKEN = "test_simulator";

export interface PriceExtras {
  id: string;
  description: string;
  trialDays: number;
  quantity: { minimum: number; maximum: number };
}

/** The engine, and beside its rows what only Paddle knows about them. */
export interface Context {
  host: Host;
  engine: Engine;
  prices: Table<PriceExtras>;
  /** One row: the last event's time in microseconds. */
  sequence: Table<{ id: string; micros: number }>;
}

let counter = 0;

/** Like Paddle's own, they sort by age. */
export function newId(prefix: string): string {
  const age = `${Date.now().toString(32).padStart(10, "0")}${(counter++).toString(32).padStart(6, "0")}`;
  return `${prefix}_${age}${randomBytes(5).toString("hex")}`;
}

/** A checkout is a transaction, which keeps its id when it is paid. */
export function transactionId(invoice: Invoice): string {
  return invoice.checkoutId ?? invoice.id;
}

export function iso(ms: number): string {
  return new Date(ms).toISOString();
}

export function customData(metadata: Metadata): Metadata | null {
  return Object.keys(metadata).length > 0 ? metadata : null;
}
