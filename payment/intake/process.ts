import "server-only";
import { isDeepStrictEqual } from "node:util";
import { log } from "@/config/log";
import { db } from "@/db";
import { describeError } from "../model/errors";
import type { Provider } from "../providers/registry";
import { type Applied, applyFacts, readAhead } from "../store/apply-facts";
import { gather, settle } from "../store/settle";
import {
  type EventStatus,
  eventsWaitingFor,
  type InboxEvent,
  isFinished,
  lockEvent,
  markEvent,
  noteOutcome,
} from "./inbox";

export type EventOutcome = EventStatus | "duplicate";

/** Applies an authentic event, at most once. A failure is kept with the event, and leaves no effects. */
export async function processEvent(provider: Provider, event: InboxEvent): Promise<EventOutcome> {
  let waitedFor: string[] | null = null;
  for (;;) {
    let result: Applied | EventOutcome;
    try {
      result = await attempt(provider, event);
    } catch (error) {
      const reason = describeError(error);
      log.error({ provider: provider.name, eventId: event.eventId, type: event.type }, `An event failed: ${reason}`);
      await markEvent(db, event, "failed", reason);
      return "failed";
    }
    if (typeof result === "string") return result;
    await wakeEvents(provider, result.created);
    if (!result.waitingFor) return "processed";
    if (isDeepStrictEqual(result.waitingFor, waitedFor)) return "unmatched";
    // What it waits for may have been committed just now, by a writer that could not yet see this event. Look again.
    waitedFor = result.waitingFor;
  }
}

async function attempt(provider: Provider, event: InboxEvent): Promise<Applied | EventOutcome> {
  const translation = provider.adapter.translate(JSON.parse(event.payload));
  if (translation.attention)
    return (await markEvent(db, event, "unmatched", translation.attention)) ? "unmatched" : "duplicate";
  if (translation.lookups.length > 0 && (await isFinished(event))) return "duplicate";
  const assigned = event.accountId;
  const gathered = (await gather(provider, translation)).map((fact) =>
    assigned && "owner" in fact ? { ...fact, owner: { ...fact.owner, assigned } } : fact,
  );
  if (gathered.length === 0) return (await markEvent(db, event, "ignored")) ? "ignored" : "duplicate";

  return settle(provider, gathered, async (opened, facts) => {
    const [, context, isNew] = await Promise.all([
      lockEvent(opened.tx, event),
      readAhead(opened, facts),
      markEvent(opened.tx, event, "processed"),
    ]);
    if (!isNew) return "duplicate";
    const applied = await applyFacts(context, facts);
    await noteOutcome(context.tx, event, applied, context.ahead?.account.id);
    return applied;
  });
}

/** Goes on with the unmatched events that waited for any of these keys. Call it after their rows are committed. */
export async function wakeEvents(provider: Provider, keys: string[]): Promise<void> {
  if (keys.length === 0) return;
  for (const event of await eventsWaitingFor(provider.name, keys)) await processEvent(provider, event);
}
