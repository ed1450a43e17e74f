import "server-only";
import { and, eq, gt, ne, or, sql } from "drizzle-orm";
import { db } from "@/db";
import { billingAccounts, providerCustomers, webhookEvents } from "@/db/schema";
import { NO_PAYLOAD } from "../../intake/inbox";
import { now } from "../../model/clock";
import { addDays } from "../../model/time";

/** Longer than any provider goes on sending a closed account's events. */
const WATCH_DAYS = 30;

/** Empties the stored events that name the account, its customers or these addresses. Their ids stay, against duplicates. */
export async function scrubEvents(
  accountId: string,
  { emails = [], recentOnly = false }: { emails?: string[]; recentOnly?: boolean },
): Promise<void> {
  const customers = await db
    .select({ id: providerCustomers.customerId })
    .from(providerCustomers)
    .where(eq(providerCustomers.accountId, accountId));
  const mentions = [...customers.map(({ id }) => id), ...emails].map(
    (text) => sql`strpos(lower(${webhookEvents.payload}), ${JSON.stringify(text.toLowerCase())}) > 0`,
  );
  await db
    .update(webhookEvents)
    // An unfinished event cannot be retried without its payload. Reconciliation still finds its money.
    .set({
      payload: NO_PAYLOAD,
      error: null,
      waitingFor: null,
      status: sql`case when ${webhookEvents.status} = 'processed' then 'processed' else 'ignored' end`,
    })
    .where(
      and(
        ne(webhookEvents.payload, NO_PAYLOAD),
        or(eq(webhookEvents.accountId, accountId), ...mentions),
        recentOnly ? sql`${webhookEvents.receivedAt} > now() - interval '2 days'` : undefined,
      ),
    );
}

/** Events that we ignore are never placed, so a late one is only found by searching for it. */
export function recentlyClosed(): Promise<{ id: string }[]> {
  return db
    .select({ id: billingAccounts.id })
    .from(billingAccounts)
    .where(gt(billingAccounts.closedAt, addDays(now(), -WATCH_DAYS)));
}
