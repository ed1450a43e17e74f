import "server-only";
import { eq, sql } from "drizzle-orm";
import { db } from "@/db";
import { billingAccounts, organizations, users } from "@/db/schema";
import { AppError } from "@/lib/errors";
import { accountOf } from "@/payment";

export interface Customer {
  accountId: string;
  /** Null for a team, and once the owner has left. */
  user: { id: string; email: string; name: string; banned: boolean } | null;
  team: string | null;
}

export async function findCustomer(accountId: string): Promise<Customer | undefined> {
  if (!/^\w{1,100}$/.test(accountId)) return undefined;
  const { id, email, name, banned } = users;
  const [row] = await db
    .select({ accountId: billingAccounts.id, user: { id, email, name, banned }, team: organizations.name })
    .from(billingAccounts)
    .leftJoin(users, eq(users.id, billingAccounts.userId))
    .leftJoin(organizations, eq(organizations.id, billingAccounts.organizationId))
    .where(eq(billingAccounts.id, accountId));
  return row;
}

export async function userIdOf(accountId: string): Promise<string> {
  return (await findCustomer(accountId))?.user?.id ?? Promise.reject(new AppError("not_found"));
}

/** From a user's address, or an account's id. */
export async function resolveAccount(typed: string): Promise<string> {
  const [user] = await db.select().from(users).where(eq(users.email, typed.toLowerCase()));
  return user ? accountOf({ userId: user.id }) : typed;
}

/** Gives the user, if somebody has that address. */
export async function setAdmin(
  email: string,
  admin: boolean,
): Promise<{ id: string; emailVerified: boolean } | undefined> {
  const isUser = eq(users.email, email.trim().toLowerCase());
  return (
    await db
      .update(users)
      .set({ role: admin ? "admin" : "user" })
      .where(isUser)
      .returning()
  )[0];
}

export interface Moment {
  id: string;
  source: "event" | "webhook" | "credits" | "admin";
  what: string;
  amount: number | null;
  currency: string | null;
  date: string;
}

/** The latest 100 things that happened to an account, newest first. */
export async function timelineOf(accountId: string): Promise<Moment[]> {
  const { rows } = await db.execute<{ row: Moment }>(sql`
    select to_json(moments) as row from (
      select id, 'event' as source, type as what, coalesce(data->>'amount', data#>>'{payment,amount}')::bigint as amount,
        data#>>'{payment,currency}' as currency, occurred_at as date from billing_events where account_id = ${accountId}
      union all (select id, 'credits', kind, amount, null, created_at from credit_ledger where account_id = ${accountId} order by position desc limit 100)
      union all select event_id, 'webhook', type, null, null, received_at from webhook_events where account_id = ${accountId}
      union all select id, 'admin', action, null, null, created_at from audit_log where account_id = ${accountId} and succeeded
      order by date desc limit 100) moments`);
  return rows.map(({ row }) => row);
}
