import "server-only";
import { and, arrayOverlaps, asc, eq, inArray, type SQL, sql } from "drizzle-orm";
import { db, type Executor, type Transaction } from "@/db";
import type { EventRow } from "@/db/rows";
import { webhookEvents } from "@/db/schema";
import type { Applied } from "../apply/apply-facts";

export type InboxEvent = Pick<EventRow, "provider" | "eventId" | "type" | "payload">;
export type EventStatus = EventRow["status"];

const UNFINISHED: EventStatus[] = ["failed", "unmatched"];

function isEvent(event: InboxEvent): SQL | undefined {
  return and(eq(webhookEvents.provider, event.provider), eq(webhookEvents.eventId, event.eventId));
}

/**
 * Gives the event a status, unless it is finished already; then it returns false.
 * In a transaction, the row's lock makes a second delivery wait, and then find it finished.
 */
export async function markEvent(
  executor: Executor,
  event: InboxEvent,
  status: EventStatus,
  error: string | null = null,
): Promise<boolean> {
  const { provider, eventId, type, payload } = event;
  const rows = await executor
    .insert(webhookEvents)
    .values({ provider, eventId, type, payload, status, error })
    .onConflictDoUpdate({
      target: [webhookEvents.provider, webhookEvents.eventId],
      set: { status, error, waitingFor: null, attempts: sql`${webhookEvents.attempts} + 1` },
      setWhere: inArray(webhookEvents.status, UNFINISHED),
    })
    .returning({ eventId: webhookEvents.eventId });
  return rows.length > 0;
}

export async function noteOutcome(
  tx: Transaction,
  event: InboxEvent,
  { accountIds, waitingFor }: Applied,
): Promise<void> {
  await tx
    .update(webhookEvents)
    .set({ accountId: accountIds[0] ?? null, waitingFor, status: waitingFor ? "unmatched" : "processed" })
    .where(isEvent(event));
}

export async function isFinished(event: InboxEvent): Promise<boolean> {
  const [row] = await db.select({ status: webhookEvents.status }).from(webhookEvents).where(isEvent(event));
  return row !== undefined && !UNFINISHED.includes(row.status);
}

export function eventsWaitingFor(provider: string, keys: string[]): Promise<EventRow[]> {
  return db
    .select()
    .from(webhookEvents)
    .where(
      and(
        eq(webhookEvents.provider, provider),
        eq(webhookEvents.status, "unmatched"),
        arrayOverlaps(webhookEvents.waitingFor, keys),
      ),
    )
    .orderBy(asc(webhookEvents.receivedAt));
}
