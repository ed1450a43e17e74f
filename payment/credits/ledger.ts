import { sql } from "drizzle-orm";
import type { Transaction } from "@/db";
import { creditGrants, creditLedger } from "@/db/schema";
import type { Grant } from "./due";

/** Appends the difference between what is due and what was granted, and returns its sum. Doing it again adds nothing. */
export async function settleGrants(
  tx: Transaction,
  accountId: string,
  granted: readonly Grant[],
  due: readonly Grant[],
): Promise<number> {
  const before = new Map(granted.map(({ key, amount }) => [key, amount]));
  const after = new Map(due.map(({ key, amount }) => [key, amount]));
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .map((key) => ({ key, amount: after.get(key) ?? 0, change: (after.get(key) ?? 0) - (before.get(key) ?? 0) }))
    .filter(({ change }) => change !== 0);
  if (changes.length === 0) return 0;

  await tx
    .insert(creditGrants)
    .values(changes.map(({ key, amount }) => ({ accountId, key, amount })))
    .onConflictDoUpdate({ target: [creditGrants.accountId, creditGrants.key], set: { amount: sql`excluded.amount` } });
  await tx.insert(creditLedger).values(
    changes.map(({ key, change }) => ({
      accountId,
      grantKey: key,
      amount: change,
      kind: change > 0 ? ("grant" as const) : ("reverse" as const),
    })),
  );
  return changes.reduce((sum, { change }) => sum + change, 0);
}
