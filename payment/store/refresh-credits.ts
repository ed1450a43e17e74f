import { and, eq, lte } from "drizzle-orm";
import type { Executor } from "@/db";
import { creditReservations } from "@/db/schema";
import type { Account, AccountFacts } from "../model/account";
import { earliest } from "../model/time";
import { creditsDue } from "../rules/credits-due";
import { expireGrants, settleGrants } from "./ledger";

interface Credits {
  creditBalance: number;
  creditsReserved: number;
  /** When the clock alone changes either. */
  validUntil: Date | null;
}

/** Brings the ledger in line with the account's payments and the clock. The caller holds the account's lock. */
export async function refreshCredits(
  tx: Executor,
  account: Account,
  facts: AccountFacts,
  time: Date,
): Promise<Credits> {
  const purse = { tx, accountId: account.id, balance: account.entitlements?.creditBalance ?? 0 };
  const due = creditsDue(facts, time);
  const expiring = account.grants.some(({ expiresAt }) => expiresAt);
  // Before as well as after, so that no reversal is paid out of credits that had expired.
  if (expiring) await expireGrants(purse, time);
  const raised = await settleGrants(purse, account.grants, due.grants);
  const nextExpiry = expiring || raised.some(({ expiresAt }) => expiresAt) ? await expireGrants(purse, time) : null;

  const held = account.entitlements?.creditsReserved ? await liveReservations(tx, account.id, time) : [];
  return {
    creditBalance: purse.balance,
    creditsReserved: held.reduce((sum, { amount }) => sum + amount, 0),
    validUntil: earliest([due.nextAt, nextExpiry, ...held.map(({ expiresAt }) => expiresAt)]),
  };
}

async function liveReservations(
  tx: Executor,
  accountId: string,
  time: Date,
): Promise<{ amount: number; expiresAt: Date }[]> {
  const own = eq(creditReservations.accountId, accountId);
  await tx.delete(creditReservations).where(and(own, lte(creditReservations.expiresAt, time)));
  return tx.select().from(creditReservations).where(own);
}
