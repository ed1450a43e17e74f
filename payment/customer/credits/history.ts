import "server-only";
import { and, asc, desc, eq, gt, gte, isNotNull, lt, sql } from "drizzle-orm";
import { db } from "@/db";
import { creditGrants, creditLedger } from "@/db/schema";
import { addDays, DAY } from "../../model/time";
import type { CreditHistory } from "../../model/views";
import { readState } from "../../store/read-entitlements";

const PAGE = 25;
const CHART_DAYS = 30;

/** Newest first. Pass a page's `next` as `before` for the one after it. */
export async function getCreditHistory(
  accountId: string,
  { before }: { before?: number | undefined } = {},
): Promise<CreditHistory> {
  const { credits, asOf } = await readState(accountId);
  const { id, kind, amount, reason, createdAt, position } = creditLedger;
  const own = eq(creditLedger.accountId, accountId);
  const rows = await db
    .select({ id, kind, amount, reason, createdAt, position })
    .from(creditLedger)
    .where(and(own, before ? lt(position, before) : undefined))
    .orderBy(desc(position))
    .limit(PAGE + 1);

  const first = addDays(new Date(Math.floor(Date.parse(asOf) / DAY) * DAY), 1 - CHART_DAYS);
  const day = sql<string>`to_char(${createdAt} at time zone 'UTC', 'YYYY-MM-DD')`;
  const changes = await db
    .select({ day, change: sql`sum(${amount})`.mapWith(Number) })
    .from(creditLedger)
    .where(and(own, gte(createdAt, first)))
    .groupBy(day);
  const days = Array.from({ length: CHART_DAYS }, (_, index) => {
    const date = addDays(first, index).toISOString().slice(0, 10);
    const later = changes.reduce((sum, { day, change }) => sum + (day > date ? change : 0), 0);
    return { date, balance: credits.balance - later };
  });

  const { remaining, expiresAt } = creditGrants;
  const [soonest] = await db
    .select({ remaining, expiresAt })
    .from(creditGrants)
    .where(and(eq(creditGrants.accountId, accountId), gt(remaining, 0), isNotNull(expiresAt)))
    .orderBy(asc(expiresAt))
    .limit(1);
  return {
    entries: rows
      .slice(0, PAGE)
      .map(({ position: _, createdAt, ...entry }) => ({ ...entry, date: createdAt.toISOString() })),
    next: rows.length > PAGE ? (rows[PAGE - 1]?.position ?? null) : null,
    days,
    expiring: soonest?.expiresAt ? { amount: soonest.remaining, date: soonest.expiresAt.toISOString() } : null,
  };
}
