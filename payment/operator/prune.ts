import "server-only";
import { sql } from "drizzle-orm";
import { db } from "@/db";
import { NO_PAYLOAD } from "../intake/inbox";

const KEEP_DAYS = 90;
const AT_ONCE = 1000;

/** Empties the payloads of old events that are finished. Their rows stay, so a repeat is still known for one. */
export async function prunePayloads(signal?: AbortSignal): Promise<void> {
  for (let count = AT_ONCE; count === AT_ONCE && !signal?.aborted; ) {
    const { rowCount } = await db.execute(sql`
      update webhook_events set payload = ${NO_PAYLOAD} where (provider, event_id) in (
        select provider, event_id from webhook_events
        where status in ('processed', 'ignored') and octet_length(payload) > 2 and received_at < now() - make_interval(days => ${KEEP_DAYS})
        limit ${AT_ONCE} for update skip locked)`);
    count = rowCount ?? 0;
  }
}
