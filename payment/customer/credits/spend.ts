import "server-only";
import { and, eq } from "drizzle-orm";
import { catalog } from "@/config/plans";
import { type Executor, within } from "@/db";
import type { EntitlementsRow } from "@/db/rows";
import { creditLedger, creditReservations, entitlements } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { now } from "../../model/clock";
import { BillingError, requireCount, requireKey } from "../../model/errors";
import { earliest } from "../../model/time";
import type { CreditsView } from "../../model/views";
import { spend } from "../../store/ledger";
import { creditsOf, lockEntitlements } from "../../store/read-entitlements";
import { recordEvents } from "../../store/record-events";

const RESERVATION_SECONDS = 600;

export interface CreditOptions {
  /** Names this piece of work. A repeated call changes nothing. */
  idempotencyKey: string;
  /** Your own transaction, so that the credits and the work are stored together. */
  tx?: Executor | undefined;
}

export interface SpendOptions extends CreditOptions {
  amount: number;
  /** Shown in the history: a key under `credits.reasons` in `messages/`, or plain words. */
  reason?: string | undefined;
}

export interface ReserveOptions extends CreditOptions {
  amount: number;
  /** It frees itself after this long. The default is 10 minutes. */
  seconds?: number | undefined;
}

export type Spent = CreditsView & { spent: number };

const selectSpend = statement((db) =>
  db
    .select({ amount: creditLedger.amount })
    .from(creditLedger)
    .where(and(eq(creditLedger.accountId, param("accountId")), eq(creditLedger.key, param("key")))),
);

const storeCredits = statement((db) =>
  db
    .update(entitlements)
    .set({
      creditBalance: param("creditBalance"),
      creditsReserved: param("creditsReserved"),
      validUntil: param("validUntil"),
    })
    .where(eq(entitlements.accountId, param("accountId"))),
);

interface Locked {
  tx: Executor;
  row: EntitlementsRow;
  key: string;
  /** What was spent under this key before, if anything. */
  earlier: number | undefined;
}

/** Runs `work` under the account's lock, and stores what it did to the row. */
function withCredits<Result>(
  accountId: string,
  options: CreditOptions,
  work: (locked: Locked) => Promise<Result>,
): Promise<CreditsView & Result> {
  const key = requireKey(options.idempotencyKey);
  return within(options.tx, async (tx) => {
    const row = await lockEntitlements(tx, accountId);
    const [entry] = await selectSpend(tx, { accountId, key });
    const result = await work({ tx, row, key, earlier: entry && -entry.amount });
    await storeCredits(tx, row);
    return { ...creditsOf(row), ...result };
  });
}

function requireAvailable(row: EntitlementsRow, needed: number): void {
  const { available } = creditsOf(row);
  if (needed > available) throw new BillingError("insufficient_credits", { needed, available });
}

async function take({ tx, row, key }: Locked, amount: number, reason: string | undefined): Promise<{ spent: number }> {
  const purse = { tx, accountId: row.accountId, balance: row.creditBalance };
  await spend(purse, amount, key, reason ?? null);
  const low = catalog.credits?.lowBalance ?? -1;
  if (row.creditBalance > low && purse.balance <= low)
    await recordEvents(tx, row.accountId, [{ type: "credits.low", balance: purse.balance }]);
  row.creditBalance = purse.balance;
  return { spent: amount };
}

async function free({ tx, row, key }: Locked): Promise<object> {
  const [held] = await tx
    .delete(creditReservations)
    .where(and(eq(creditReservations.accountId, row.accountId), eq(creditReservations.key, key)))
    .returning();
  row.creditsReserved -= held?.amount ?? 0;
  return {};
}

/** All or nothing. It throws `insufficient_credits` rather than overdraw. */
export async function spendCredits(accountId: string, options: SpendOptions): Promise<Spent> {
  requireCount("amount", options.amount);
  return withCredits(accountId, options, async (locked) => {
    if (locked.earlier === options.amount) return { spent: locked.earlier };
    if (locked.earlier) throw new BillingError("key_reused");
    requireAvailable(locked.row, options.amount);
    return take(locked, options.amount, options.reason);
  });
}

export async function reserveCredits(accountId: string, options: ReserveOptions): Promise<CreditsView> {
  const { amount, seconds = RESERVATION_SECONDS } = options;
  requireCount("amount", amount);
  requireCount("seconds", seconds, 30 * 86_400);
  return withCredits(accountId, options, async (locked) => {
    const { tx, row, key } = locked;
    if (locked.earlier) throw new BillingError("key_reused");
    await free(locked);
    requireAvailable(row, amount);
    const expiresAt = new Date(+now() + seconds * 1000);
    await tx.insert(creditReservations).values({ accountId, key, amount, expiresAt });
    row.creditsReserved += amount;
    row.validUntil = earliest([row.validUntil, expiresAt]);
    return {};
  });
}

/** Spends what the work cost and frees the rest. Should that be more than there is by now, it spends what there is. */
export async function settleCredits(accountId: string, options: SpendOptions): Promise<Spent> {
  if (options.amount !== 0) requireCount("amount", options.amount);
  return withCredits(accountId, options, async (locked) => {
    await free(locked);
    if (locked.earlier) return { spent: locked.earlier };
    return take(locked, Math.min(options.amount, creditsOf(locked.row).available), options.reason);
  });
}

export async function releaseCredits(accountId: string, options: CreditOptions): Promise<CreditsView> {
  return withCredits(accountId, options, free);
}
