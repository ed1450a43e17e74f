import "server-only";
import { sql } from "drizzle-orm";
import { db } from "@/db";
import { isListedPlan } from "../rules/terms";

export interface RetiredPlan {
  plan: string;
  /** Those that have it, or a subscription to it that has not ended. */
  accounts: number;
}

/** The plans that the catalog has dropped while people still hold them. */
export async function listRetiredPlans(): Promise<RetiredPlan[]> {
  const { rows } = await db.execute<{ plan: string; accounts: number }>(sql`
    select plan, count(*)::int as accounts from (
      select e.plan, e.account_id from entitlements e join billing_accounts a on a.id = e.account_id and a.closed_at is null
      union
      select price ->> 'plan', account_id from subscriptions
      where price is not null and status not in ('canceled', 'incomplete', 'incomplete_expired')
    ) held group by plan order by plan`);
  return rows.filter(({ plan }) => !isListedPlan(plan));
}
