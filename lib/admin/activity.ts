import "server-only";
import { sql } from "drizzle-orm";
import { formatMoney } from "@/config/money";
import { db } from "@/db";
import type { BillingEventType } from "@/payment";

export interface Activity {
  count(...types: BillingEventType[]): number;
  /** What was charged, tax included, in each currency. */
  takings(locale: string): string;
}

/** The billing events after `from`, up to `to`. */
export async function activityBetween(from: Date, to: Date): Promise<Activity> {
  const { rows } = await db.execute<{ type: BillingEventType; currency: string; count: number; amount: number }>(sql`
    select type, data#>>'{payment,currency}' as currency, count(*)::int, sum((data#>>'{payment,amount}')::float8) as amount
    from billing_events where occurred_at > ${from} and occurred_at <= ${to}
      -- An end that was scheduled has been counted as a cancellation already.
      and not (type = 'subscription.ended' and data#>>'{subscription,cancelAt}' is not null)
    group by 1, 2 order by 2`);
  return {
    count: (...types) => rows.reduce((sum, row) => sum + (types.includes(row.type) ? row.count : 0), 0),
    takings: (locale) =>
      rows
        .filter(({ type }) => type === "payment.succeeded")
        .map(({ amount, currency }) => formatMoney(amount, currency, locale))
        .join(" + ") || "0",
  };
}

export interface Plumbing {
  failed: number;
  unmatched: number;
  /** Providers whose deliveries were refused. */
  refused: string[];
  /** Providers that sent at least ten events a day last week, and none for a day. */
  silent: string[];
}

/** The webhooks of the last `seconds`. */
export async function plumbingWithin(seconds: number): Promise<Plumbing> {
  const since = sql`now() - make_interval(secs => ${seconds})`;
  const { rows } = await db.execute<Plumbing & Record<string, unknown>>(sql`
    select count(*) filter (where status = 'failed')::int as failed, count(*) filter (where status = 'unmatched')::int as unmatched,
      array(select provider from webhook_refusals where refused_at > ${since}) as refused,
      array(select provider from webhook_events where received_at > now() - interval '8 days' group by provider
            having count(*) >= 70 and max(received_at) < now() - interval '1 day') as silent
    from webhook_events where status in ('failed', 'unmatched') and received_at > ${since}`);
  return rows[0] ?? { failed: 0, unmatched: 0, refused: [], silent: [] };
}
