import type { Executor } from "@/db";
import { createId } from "@/db/ids";
import { creditGrants, creditLedger } from "@/db/schema";
import { upsert } from "@/db/statement";
import { now } from "../clock";
import type { Grant } from "./due";

const saveGrant = upsert(creditGrants, [creditGrants.accountId, creditGrants.key]);
const saveEntry = upsert(creditLedger, creditLedger.id);

/** Appends the difference between what is due and what was granted, and returns its sum. Doing it again adds nothing. */
export async function settleGrants(
  tx: Executor,
  accountId: string,
  granted: readonly Grant[],
  due: readonly Grant[],
): Promise<number> {
  const before = new Map(granted.map(({ key, amount }) => [key, amount]));
  const after = new Map(due.map(({ key, amount }) => [key, amount]));
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .map((key) => ({ key, amount: after.get(key) ?? 0, change: (after.get(key) ?? 0) - (before.get(key) ?? 0) }))
    .filter(({ change }) => change !== 0);
  for (const { key, amount, change } of changes) {
    await saveGrant(tx, { accountId, key, amount });
    await saveEntry(tx, {
      id: createId("cred"),
      accountId,
      grantKey: key,
      amount: change,
      kind: change > 0 ? "grant" : "reverse",
      createdAt: now(),
    });
  }
  return changes.reduce((sum, { change }) => sum + change, 0);
}
