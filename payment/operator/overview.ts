import "server-only";
import { type SQL, sql } from "drizzle-orm";
import { getPrice, priceSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { db } from "@/db";
import { now } from "../model/clock";
import { addDays, DAY, monthsIn } from "../model/time";
import { isRealMoney } from "./real-money";

/** One currency's figures, in minor units. docs/admin.md defines each. */
export interface Figures {
  currency: string;
  mrr: number;
  movements: Record<"new" | "expansion" | "contraction" | "churned", number>;
  subscribers: number;
  /** Of those who were subscribers at the start, how many no longer are. */
  churn: { lost: number; of: number };
  revenue: number;
  sales: number;
  recovered: { count: number; amount: number };
  days: { date: string; mrr: number; revenue: number }[];
}

export interface Overview {
  currencies: Figures[];
  trials: { converted: number; of: number };
}

async function rows<Row>(query: SQL): Promise<Row[]> {
  return (await db.execute(query)).rows as Row[];
}

/**
 * Each paid stretch of a subscription since `from`, with its worth for a month. The provider's unit price comes before
 * the sum paid, which a credit from an earlier downgrade can lower.
 */
function stretches(from: Date): SQL {
  const listed = priceSlugs
    .map(getPrice)
    .flatMap((price) =>
      price.type === "subscription"
        ? [{ slug: price.slug, amount: price.amount, months: monthsIn(price.interval) }]
        : [],
    );
  const grace = sql`make_interval(days => ${site.billing.graceDays})`;
  // Sorted inside, so that Postgres can share that work between its workers and hand on narrow rows.
  const paid = sql`
    select p.account_id, p.currency, p.subscription_id collate "C" as subscription, p.period_start as starts, p.credits,
      least(p.period_end + ${grace}, coalesce(s.ended_at, s.cancel_at),
            case when s.pause_at >= p.period_start then s.pause_at end) as lapses,
      round(case when s.price_slug = p.price_slug and s.unit_amount is not null then s.unit_amount * p.quantity
        when p.reason = 'adjustment' or p.amount <= p.tax then l.amount * p.quantity
        else p.amount - p.tax + p.discount end / l.months) as mrr
    from payments p
    left join jsonb_to_recordset(${JSON.stringify(listed)}::jsonb) listed (slug text, amount float8, months int) on listed.slug = p.price_slug
    cross join lateral (select coalesce((p.terms #>> '{price,amount}')::float8, listed.amount) as amount,
      case p.terms #>> '{price,interval}' when 'year' then 12 when 'month' then 1 else listed.months end as months) l
    left join subscriptions s on s.provider = p.provider and s.provider_id = p.subscription_id
    where p.status = 'paid' and p.reason in ('subscription_start', 'renewal', 'adjustment')
      and l.months is not null and p.period_end > ${from}::timestamptz - ${grace} and ${isRealMoney("p")}
    order by subscription, starts, credits`;
  return sql`
    select account_id, currency, mrr, starts,
      least(lapses, lead(starts) over (partition by subscription order by starts, credits)) as ends
    from (${paid}) paid`;
}

const day = (time: string): SQL => sql.raw(`(${time} at time zone 'UTC')::date`);

/** The last `days` days in UTC, today included. */
export async function getOverview(days = 30): Promise<Overview> {
  const to = now();
  const from = addDays(new Date(Math.floor(+to / DAY) * DAY), 1 - days);
  type Recurring = Figures["movements"] & {
    currency: string;
    mrr: number;
    subscribers: number;
    lost: number;
    of: number;
    changes: [string, number][] | null;
  };
  const [recurring, sold, [trials]] = await Promise.all([
    rows<Recurring>(sql`
      with stretches as (
        select *, case when starts between ${from} and ${to} then ${day("starts")} end as began,
          case when ends between ${from} and ${to} then ${day("ends")} end as ended
        from (${stretches(from)}) s where starts < ends),
      -- One pass gives a row for each account, and one for each day on which stretches began or ended.
      totals as (
        select currency, coalesce(began, ended) as date, case when ended is null then sum(mrr) else -sum(mrr) end as change,
          (1 - grouping(account_id)) * coalesce(sum(mrr) filter (where starts < ${from} and ends >= ${from}), 0) as was,
          (1 - grouping(account_id)) * coalesce(sum(mrr) filter (where starts <= ${to} and ends > ${to}), 0) as is_now
        from stretches group by currency, grouping sets (account_id, began, ended))
      select currency, sum(is_now) as mrr,
        sum(case when was = 0 then is_now else 0 end) as new,
        sum(case when was > 0 then greatest(is_now - was, 0) else 0 end) as expansion,
        sum(case when is_now > 0 then greatest(was - is_now, 0) else 0 end) as contraction,
        sum(case when is_now = 0 then was else 0 end) as churned,
        count(*) filter (where is_now > 0)::int as subscribers,
        count(*) filter (where was > 0)::int as of, count(*) filter (where was > 0 and is_now = 0)::int as lost,
        json_agg(json_build_array(date, change)) filter (where date is not null) as changes
      from totals group by currency`),
    rows<{ currency: string; date: string; revenue: number; sales: number; recovered: number; regained: number }>(sql`
      select currency, ${day("paid_at")}::text as date, sum(net) as revenue, count(*)::int as sales,
        count(*) filter (where late)::int as recovered, coalesce(sum(net) filter (where late), 0) as regained
      from payments p, lateral (select reason = 'renewal' and failed_attempts > 0 as late,
        floor((amount - refunded - disputed)::float8 * (amount - tax) / nullif(amount, 0) + 0.5) as net) n
      where status = 'paid' and amount > 0 and paid_at >= ${from} and paid_at <= ${to} and ${isRealMoney("p")} group by 1, 2`),
    rows<Overview["trials"]>(sql`
      select count(*)::int as of, count(*) filter (where exists (
        select from payments p where p.subscription_id = s.provider_id and p.status = 'paid' and p.reason <> 'trial'))::int as converted
      from subscriptions s where trial_end >= ${from} and trial_end <= ${to} and ${isRealMoney("s")}`),
  ]);

  const currencies = new Set([catalog.currency, ...[...recurring, ...sold].map(({ currency }) => currency)]);
  return {
    trials: trials ?? { converted: 0, of: 0 },
    currencies: [...currencies].map((currency): Figures => {
      const {
        mrr = 0,
        subscribers = 0,
        lost = 0,
        of = 0,
        changes,
        ...moved
      } = recurring.find((row) => row.currency === currency) ?? ({} as Partial<Recurring>);
      const own = sold.filter((row) => row.currency === currency);
      const total = (key: "revenue" | "sales" | "recovered" | "regained"): number =>
        own.reduce((sum, row) => sum + row[key], 0);
      return {
        currency,
        mrr,
        movements: {
          new: moved.new ?? 0,
          expansion: moved.expansion ?? 0,
          contraction: moved.contraction ?? 0,
          churned: moved.churned ?? 0,
        },
        subscribers,
        churn: { lost, of },
        revenue: total("revenue"),
        sales: total("sales"),
        recovered: { count: total("recovered"), amount: total("regained") },
        days: Array.from({ length: days }, (_, index) => {
          const date = addDays(from, index).toISOString().slice(0, 10);
          const later = (changes ?? []).reduce((sum, [on, change]) => sum + (on > date ? change : 0), 0);
          return { date, mrr: mrr - later, revenue: own.find((row) => row.date === date)?.revenue ?? 0 };
        }),
      };
    }),
  };
}
