import "server-only";
import { desc, eq, type SQL, sql } from "drizzle-orm";
import { site } from "@/config/site";
import { db, type Executor, transaction } from "@/db";
import { affiliates, payouts, referrals } from "@/db/schema";
import { AppError } from "@/lib/errors";
import { isRealMoney, now } from "@/payment";

/** In minor units. `due` is past its hold and not paid out. It is negative after a refund of what was paid out. */
export type Balance = { affiliateId: string; currency: string; earned: number; paid: number; due: number };

export interface Statement {
  referred: number;
  balances: Balance[];
  /** The latest, newest first. `reversed` is what refunds and disputes took off `amount`. */
  commissions: { id: string; date: string; currency: string; amount: number; reversed: number }[];
  payouts: (typeof payouts.$inferSelect)[];
}

const LATEST = 50;

/**
 * A commission is its payment's row under its referral's terms. So it appears in the transaction that records the
 * payment, shrinks in the one that records a refund, and no order of events can double or miss it.
 */
function commissions(): SQL {
  const share = (kept: SQL): SQL =>
    sql`floor((${kept})::numeric * greatest(p.amount - p.tax, 0) * r.percent / p.amount / 100)::float8`;
  return sql`
    select p.id, r.affiliate_id, p.currency, coalesce(p.paid_at, p.billed_at) as at, ${share(sql`p.amount`)} as whole,
      ${share(sql`greatest(p.amount - p.refunded - p.disputed, 0)`)} as amount
    from referrals r join payments p on p.account_id = r.account_id
    where p.status = 'paid' and p.amount > 0 and p.billed_at < r.until and ${isRealMoney("p")}`;
}

/** One row for each affiliate and currency. */
export async function listBalances(affiliateId?: string, executor: Executor = db): Promise<Balance[]> {
  const ripe = new Date(+now() - (site.growth.affiliates?.program?.holdDays ?? 0) * 86_400_000);
  const { rows } = await executor.execute<Balance>(sql`
    select affiliate_id as "affiliateId", currency, sum(earned) as earned, sum(paid) as paid, sum(ripe - paid) as due from (
      select affiliate_id, currency, amount as earned, case when at <= ${ripe} then amount else 0 end as ripe, 0 as paid from (${commissions()}) c
      union all select affiliate_id, currency, 0, 0, amount::float8 from payouts) entries
    where ${affiliateId ? sql`affiliate_id = ${affiliateId}` : sql`true`} group by 1, 2 order by due desc, 1, 2`);
  return rows;
}

/** It names no customer. */
export async function statementOf(affiliateId: string): Promise<Statement> {
  const { rows } = await db.execute<Statement["commissions"][number]>(sql`
    select id, to_json(at) as date, currency, amount, whole - amount as reversed from (${commissions()}) c
    where affiliate_id = ${affiliateId} order by at desc, id limit ${LATEST}`);
  return {
    referred: await db.$count(referrals, eq(referrals.affiliateId, affiliateId)),
    balances: await listBalances(affiliateId),
    commissions: rows,
    payouts: await db
      .select()
      .from(payouts)
      .where(eq(payouts.affiliateId, affiliateId))
      .orderBy(desc(payouts.createdAt))
      .limit(LATEST),
  };
}

/** Records money that was sent some other way. No more than is due, so a second click records nothing. */
export function markPaid(affiliateId: string, currency: string, amount: number): Promise<void> {
  return transaction(async (tx) => {
    await tx.select().from(affiliates).where(eq(affiliates.id, affiliateId)).for("no key update");
    const due = (await listBalances(affiliateId, tx)).find((row) => row.currency === currency)?.due ?? 0;
    if (amount <= 0 || amount > due) throw new AppError("not_due");
    await tx.insert(payouts).values({ affiliateId, currency, amount, createdAt: now() });
  });
}
