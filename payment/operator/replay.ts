import "server-only";
import { and, eq } from "drizzle-orm";
import { db } from "@/db";
import type { EventRow } from "@/db/rows";
import { webhookEvents } from "@/db/schema";
import { NO_PAYLOAD } from "../intake/inbox";
import { type EventOutcome, processEvent } from "../intake/process";
import { BillingError } from "../model/errors";
import { openProvider, providerNames } from "../providers/registry";
import { loadAccount } from "../store/account";

export async function findEvent(eventId: string, provider?: string): Promise<EventRow> {
  for (const name of provider ? [provider] : providerNames()) {
    const [event] = await db
      .select()
      .from(webhookEvents)
      .where(and(eq(webhookEvents.provider, name), eq(webhookEvents.eventId, eventId)));
    if (event) return event;
  }
  throw new BillingError("not_found");
}

/** Applies a stored event again, which doubles nothing. `accountId` is for one that leads to no account by itself. */
export async function replayEvent(event: EventRow, accountId?: string): Promise<EventOutcome> {
  // An ignored event with a note is from the other mode, and must never grant anything.
  if (event.payload === NO_PAYLOAD || (event.status === "ignored" && event.error))
    throw new BillingError("not_replayable");
  if (accountId && (event.status !== "unmatched" || event.accountId)) throw new BillingError("not_replayable");
  if (accountId) await loadAccount(db, accountId);
  const provider = await openProvider(event.provider);
  const reopened = { ...event, status: "failed", accountId: accountId ?? event.accountId } as const;
  await db
    .update(webhookEvents)
    .set({ status: reopened.status, accountId: reopened.accountId })
    .where(and(eq(webhookEvents.provider, event.provider), eq(webhookEvents.eventId, event.eventId)));
  return processEvent(provider, reopened);
}
