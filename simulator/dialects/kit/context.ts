import { createHmac, randomBytes } from "node:crypto";
import { createEngine } from "../../engine";
import { customerOf } from "../../engine/customers";
import type { Engine, EngineEvent } from "../../engine/model";
import { seconds } from "../../engine/time";
import type { Webhook } from "../../runtime/outbox";
import type { Host } from "../dialect";

export interface Context {
  host: Host;
  engine: Engine;
  /** In microseconds. Each change is at least one tick after the last, even while the clock stands still. */
  changedAt(id: string): number;
  send(customerId: string, type: string, body: (eventId: string) => object): void;
}

interface Options {
  /** In microseconds. With 0, changes within one instant tie. */
  tick: number;
  newId?: Engine["newId"];
  announce(context: Context, event: EngineEvent): [type: string, body: (eventId: string) => object][];
}

export function randomId(prefix: string): string {
  return `${prefix}_${randomBytes(11).toString("hex")}`;
}

export function createContext(host: Host, name: string, { tick, newId = randomId, announce }: Options): Context {
  const stamps = host.store.table<{ id: string; micros: number }>(`${name}/stamps`);
  function emit(event: EngineEvent): void {
    const row =
      "subscription" in event
        ? event.subscription
        : "invoice" in event
          ? event.invoice
          : "reversal" in event
            ? event.reversal
            : event.checkout;
    stamps.put({ id: row.id, micros: Math.max(engine.now() * 1000, (stamps.find(row.id)?.micros ?? 0) + tick) });
    for (const [type, body] of announce(context, event)) context.send(customerOf(event), type, body);
  }
  const engine = createEngine({ name, store: host.store, timeline: host.timeline, newId, emit });
  const context: Context = {
    host,
    engine,
    changedAt: (id) => stamps.find(id)?.micros ?? engine.now() * 1000,
    send(customerId, type, body) {
      const eventId = randomId("evt");
      host.send({ eventId, type, email: engine.customers.get(customerId).email, body: JSON.stringify(body(eventId)) });
    },
  };
  return context;
}

export function iso(ms: number): string {
  return new Date(ms).toISOString();
}

export function isoOrNull(ms: number | null | undefined): string | null {
  return ms ? iso(ms) : null;
}

export function hmac(key: string | Buffer, text: string, encoding: "hex" | "base64"): string {
  return createHmac("sha256", key).update(text).digest(encoding);
}

/** Standard Webhooks, under either of its header prefixes. */
export function standardHeaders(prefix: string, secret: string, { eventId, body }: Webhook): Record<string, string> {
  const time = String(seconds(Date.now()));
  const signature = hmac(Buffer.from(secret.replace(/^whsec_/, ""), "base64"), `${eventId}.${time}.${body}`, "base64");
  return { [`${prefix}-id`]: eventId, [`${prefix}-timestamp`]: time, [`${prefix}-signature`]: `v1,${signature}` };
}
