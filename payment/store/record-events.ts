import type { Executor } from "@/db";
import { createId } from "@/db/ids";
import { enqueue } from "@/db/queue";
import { billingEvents } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { now } from "../model/clock";
import type { BillingEvent, EventDraft } from "../model/events";

const insert = statement((db) =>
  db
    .insert(billingEvents)
    .values({
      id: param("id"),
      accountId: param("accountId"),
      key: param("key"),
      type: param("type"),
      data: param("data"),
      occurredAt: param("occurredAt"),
    })
    .onConflictDoNothing()
    .returning({ id: billingEvents.id }),
);

/** Records what is new, each with its job, so that both commit or roll back with the facts behind them. */
export async function recordEvents(tx: Executor, accountId: string, drafts: readonly EventDraft[]): Promise<void> {
  for (const { key, ...happening } of drafts) {
    const id = createId("bev");
    const about =
      "payment" in happening ? happening.payment : "subscription" in happening ? happening.subscription : null;
    const priceSlug = about?.priceSlug ?? "";
    const event: BillingEvent = { ...happening, id, accountId, priceSlug, occurredAt: now().toISOString() };
    const inserted = await insert(tx, { ...event, key: `${event.type}:${key ?? id}`, data: event });
    if (inserted.length > 0) await enqueue(tx, "billing-event", event);
  }
}
