import "server-only";
import { and, asc, eq, inArray, ne, or, sql } from "drizzle-orm";
import { db, type Executor, withoutWaiting } from "@/db";
import type { EventRow } from "@/db/rows";
import { webhookEvents, webhookRefusals } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { rulesHash } from "../rules/hash";
import { FOUND_ACCOUNT } from "../store/account";
import type { Applied } from "../store/apply-facts";

export type InboxEvent = Pick<EventRow, "provider" | "eventId" | "type" | "payload"> & { accountId?: string | null };
export type EventStatus = EventRow["status"];

/** Stands in for a payload that has been removed. */
export const NO_PAYLOAD = "{}";

const isEvent = and(eq(webhookEvents.provider, param("provider")), eq(webhookEvents.eventId, param("eventId")));
const isUnfinished = sql`${webhookEvents.status} in ('failed', 'unmatched')`;

const mark = statement((db) => {
  const outcome = { status: param("status"), error: param("error"), rulesHash: param("rulesHash") };
  const accountId = FOUND_ACCOUNT.id;
  return db
    .insert(webhookEvents)
    .values({
      provider: param("provider"),
      eventId: param("eventId"),
      type: param("type"),
      payload: param("payload"),
      accountId,
      ...outcome,
    })
    .onConflictDoUpdate({
      target: [webhookEvents.provider, webhookEvents.eventId],
      set: {
        ...outcome,
        accountId: sql`coalesce(${accountId}, ${webhookEvents.accountId})`,
        waitingFor: null,
        attemptedAt: sql`now()`,
        attempts: sql`${webhookEvents.attempts} + 1`,
      },
      setWhere: isUnfinished,
    })
    .returning({ eventId: webhookEvents.eventId });
});

const lock = statement((db) =>
  db.select({ locked: sql`1` }).from(sql`pg_advisory_xact_lock(hashtextextended(${param("key")}, 0))`),
);

const note = statement((db) =>
  db
    .update(webhookEvents)
    .set({ accountId: param("accountId"), waitingFor: param("waitingFor"), status: param("status") })
    .where(isEvent),
);

const forget = statement((db) => db.update(webhookEvents).set({ payload: NO_PAYLOAD }).where(isEvent));

const selectFinished = statement((db) =>
  db
    .select({ eventId: webhookEvents.eventId })
    .from(webhookEvents)
    .where(and(isEvent, sql`not ${isUnfinished}`)),
);

const selectWaiting = statement((db) =>
  db
    .select()
    .from(webhookEvents)
    .where(
      and(
        eq(webhookEvents.provider, param("provider")),
        sql`${webhookEvents.status} = 'unmatched' and ${webhookEvents.waitingFor} && ${param("keys")}`,
      ),
    )
    .orderBy(asc(webhookEvents.receivedAt)),
);

/** Makes other deliveries of the event wait. It comes before any account's lock, or two of them could deadlock. */
export function lockEvent(tx: Executor, { provider, eventId }: InboxEvent): Promise<unknown> {
  return lock(tx, { key: `${provider}:${eventId}` });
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
  return (await mark(executor, { ...event, status, error, rulesHash: rulesHash() })).length > 0;
}

export async function noteOutcome(
  tx: Executor,
  event: InboxEvent,
  { accountIds, waitingFor, closed }: Applied,
  markedAccountId: string | undefined,
): Promise<void> {
  const accountId = accountIds[0] ?? null;
  if (waitingFor || accountId !== markedAccountId)
    await withoutWaiting(
      tx,
      note(tx, { ...event, accountId, waitingFor, status: waitingFor ? "unmatched" : "processed" }),
    );
  if (closed && !waitingFor) await forget(tx, event);
}

/** Anybody can cause a refusal, so this writes once a minute at most. */
export async function noteRefusal(provider: string, reason: string): Promise<void> {
  await db
    .insert(webhookRefusals)
    .values({ provider, reason })
    .onConflictDoUpdate({
      target: webhookRefusals.provider,
      set: { reason, refusedAt: sql`now()` },
      setWhere: sql`${webhookRefusals.refusedAt} < now() - interval '1 minute'`,
    });
}

export async function isFinished(event: InboxEvent): Promise<boolean> {
  return (await selectFinished(db, event)).length > 0;
}

export function eventsWaitingFor(provider: string, keys: string[]): Promise<EventRow[]> {
  return selectWaiting(db, { provider, keys });
}

/** Unfinished events whose wait, which doubles from a minute to a day, is over, or whose catalog has changed. */
export function eventsToRetry(providers: string[], limit: number): Promise<EventRow[]> {
  const { attemptedAt, attempts, receivedAt } = webhookEvents;
  const waited = sql`${attemptedAt} < now() - make_interval(mins => least(1440, power(2, least(${attempts}, 12) - 1))::int)
                     and ${receivedAt} > now() - interval '30 days'`;
  return db
    .select()
    .from(webhookEvents)
    .where(
      and(
        isUnfinished,
        inArray(webhookEvents.provider, providers),
        or(waited, ne(webhookEvents.rulesHash, rulesHash())),
      ),
    )
    .orderBy(asc(attemptedAt))
    .limit(limit);
}
