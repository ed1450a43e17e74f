import { and, asc, eq, sql } from "drizzle-orm";
import type { Executor } from "@/db";
import { createId } from "@/db/ids";
import type { GrantRow } from "@/db/rows";
import { creditGrants, creditLedger } from "@/db/schema";
import { param, statement } from "@/db/statement";
import type { Grant } from "../model/account";
import { now } from "../model/clock";

/**
 * Every write to an account's credits, each under the account's lock. A balance above zero is the sum of what remains
 * of its grants. Below zero it is a debt, and nothing remains of any.
 */
export interface Purse {
  tx: Executor;
  accountId: string;
  /** Kept current by each entry. The caller stores it. */
  balance: number;
}

type Entry = Pick<typeof creditLedger.$inferInsert, "kind" | "amount" | "grantKey" | "key" | "reason">;

const inAccount = eq(creditGrants.accountId, param("accountId"));
const isGrant = and(inAccount, eq(creditGrants.key, param("key")));
const { remaining, expired, expiresAt } = creditGrants;
const hasLeft = sql`${remaining} > 0`;

const insertEntry = statement((db) =>
  db.insert(creditLedger).values({
    id: param("id"),
    accountId: param("accountId"),
    kind: param("kind"),
    amount: param("amount"),
    grantKey: param("grantKey"),
    key: param("key"),
    reason: param("reason"),
    createdAt: param("createdAt"),
  }),
);

const raiseGrant = statement((db) =>
  db
    .insert(creditGrants)
    .values({
      accountId: param("accountId"),
      key: param("key"),
      source: param("source"),
      amount: param("amount"),
      remaining: param("remaining"),
      expiresAt: param("expiresAt"),
    })
    .onConflictDoUpdate({
      target: [creditGrants.accountId, creditGrants.key],
      set: { amount: param("amount"), remaining: sql`${remaining} + excluded.remaining` },
    }),
);

// Postgres sorts a null, which never expires, last.
const selectSoonest = statement((db) =>
  db.select().from(creditGrants).where(and(inAccount, hasLeft)).orderBy(asc(expiresAt), asc(creditGrants.key)).limit(1),
);
const setRemaining = statement((db) =>
  db
    .update(creditGrants)
    .set({ remaining: param("remaining") })
    .where(isGrant),
);

async function append(purse: Purse, entry: Entry): Promise<void> {
  if (entry.amount === 0) return;
  const blanks = { grantKey: null, key: null, reason: null };
  await insertEntry(purse.tx, {
    ...blanks,
    ...entry,
    id: createId("cred"),
    accountId: purse.accountId,
    createdAt: now(),
  });
  purse.balance += entry.amount;
}

/** Takes from the grants that expire soonest, as far as they reach. */
async function draw({ tx, accountId }: Purse, amount: number): Promise<void> {
  for (let left = amount; left > 0; ) {
    const [grant] = await selectSoonest(tx, { accountId });
    if (!grant) return;
    await setRemaining(tx, { accountId, key: grant.key, remaining: Math.max(0, grant.remaining - left) });
    left -= grant.remaining;
  }
}

export async function spend(purse: Purse, amount: number, key: string, reason: string | null): Promise<void> {
  await draw(purse, amount);
  await append(purse, { kind: "spend", amount: -amount, key, reason });
}

/** Raises a grant from `before` to its amount. A debt is paid off first. */
export async function raise(
  purse: Purse,
  grant: Grant & Pick<GrantRow, "source">,
  before: number,
  reason: string | null = null,
): Promise<void> {
  const added = grant.amount - before;
  const left = Math.max(0, added + Math.min(0, purse.balance));
  await raiseGrant(purse.tx, { ...grant, accountId: purse.accountId, remaining: left });
  await append(purse, { kind: "grant", amount: added, grantKey: grant.key, reason });
}

/** Lowers a grant. What has expired is gone already. What was spent comes out of other grants, or becomes a debt. */
async function lower(purse: Purse, key: string, amount: number): Promise<void> {
  const own = and(eq(creditGrants.accountId, purse.accountId), eq(creditGrants.key, key));
  const [grant] = await purse.tx.select().from(creditGrants).where(own);
  if (!grant) return;
  const taken = grant.amount - amount;
  const unspent = Math.min(taken, grant.remaining);
  const lapsed = Math.min(taken - unspent, grant.expired);
  await purse.tx
    .update(creditGrants)
    .set({ amount, remaining: grant.remaining - unspent, expired: grant.expired - lapsed })
    .where(own);
  await draw(purse, taken - unspent - lapsed);
  await append(purse, { kind: "reverse", amount: lapsed - taken, grantKey: key });
}

/** Appends the difference between what payments have earned and what they were granted. Doing it again adds nothing. */
export async function settleGrants(purse: Purse, stored: readonly GrantRow[], due: readonly Grant[]): Promise<Grant[]> {
  const before = new Map(stored.filter(({ source }) => source === "payment").map(({ key, amount }) => [key, amount]));
  const after = new Map(due.map(({ key, amount }) => [key, amount]));
  for (const [key, amount] of before) if ((after.get(key) ?? 0) < amount) await lower(purse, key, after.get(key) ?? 0);
  const raised = due.filter(({ key, amount }) => amount > (before.get(key) ?? 0));
  for (const grant of raised) await raise(purse, { ...grant, source: "payment" }, before.get(grant.key) ?? 0);
  return raised;
}

/** Writes off what has expired, and says when the next does. */
export async function expireGrants(purse: Purse, time: Date): Promise<Date | null> {
  for (;;) {
    const [grant] = await selectSoonest(purse.tx, { accountId: purse.accountId });
    if (!grant?.expiresAt || grant.expiresAt > time) return grant?.expiresAt ?? null;
    await purse.tx
      .update(creditGrants)
      .set({ remaining: 0, expired: sql`${expired} + ${remaining}` })
      .where(and(eq(creditGrants.accountId, purse.accountId), eq(creditGrants.key, grant.key)));
    await append(purse, { kind: "expire", amount: -grant.remaining, grantKey: grant.key });
  }
}
