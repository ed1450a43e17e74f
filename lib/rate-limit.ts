import "server-only";
import { hash } from "node:crypto";
import { lt, sql } from "drizzle-orm";
import { db } from "@/db";
import { requestCounts } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { AppError } from "./errors";

/** At most `max` requests in `window` seconds, counted from the first. */
export interface RateLimit {
  window: number;
  max: number;
}

const count = statement((db) => {
  const { key, count, resetsAt } = requestCounts;
  const fresh = sql`now() + make_interval(secs => ${param("window")})`;
  return db
    .insert(requestCounts)
    .values({ key: param("key"), count: 1, resetsAt: fresh })
    .onConflictDoUpdate({
      target: key,
      set: {
        count: sql`case when ${resetsAt} <= now() then 1 else ${count} + 1 end`,
        resetsAt: sql`case when ${resetsAt} <= now() then ${fresh} else ${resetsAt} end`,
      },
    })
    .returning({ count, wait: sql`ceil(extract(epoch from ${resetsAt} - now()))`.mapWith(Number) });
});

/** Counts one request. Gives the seconds to wait if it is one too many, and otherwise null. */
export async function countRequest(key: string, { window, max }: RateLimit): Promise<number | null> {
  const [row] = await count(db, { key: hash("sha256", key, "base64url"), window });
  return row && row.count > max ? Math.max(1, row.wait) : null;
}

export async function requireRate(key: string, limit: RateLimit): Promise<void> {
  const retryAfter = await countRequest(key, limit);
  if (retryAfter !== null) throw new AppError("rate_limited", { retryAfter, minutes: Math.ceil(retryAfter / 60) });
}

export async function forgetOldCounts(): Promise<void> {
  await db.delete(requestCounts).where(lt(requestCounts.resetsAt, sql`now()`));
}

/** For all of a user's actions and changing requests together. Many call the provider, whose own limit every customer shares. */
export function limitUser(userId: string): Promise<void> {
  return requireRate(`user:${userId}`, { window: 60, max: 300 });
}
