import "server-only";
import { and, eq, gt } from "drizzle-orm";
import type { Executor } from "@/db";
import { billingAccounts, overageCeilings, usageCounters } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { now } from "../model/clock";
import type { Metered } from "../rules/usage-views";

const selectMetered = statement((db) =>
  db
    .select({ counter: usageCounters, ceiling: overageCeilings.amount })
    .from(billingAccounts)
    .leftJoin(usageCounters, eq(usageCounters.accountId, billingAccounts.id))
    .leftJoin(overageCeilings, eq(overageCeilings.accountId, billingAccounts.id))
    .where(eq(billingAccounts.id, param("accountId"))),
);

export async function readMetered(tx: Executor, accountId: string): Promise<Metered> {
  const found = await selectMetered(tx, { accountId });
  return { counters: found.flatMap(({ counter }) => counter ?? []), ownCeiling: found[0]?.ceiling ?? null };
}

export async function billSoon(tx: Executor, accountId: string): Promise<void> {
  await tx
    .update(usageCounters)
    .set({ billAt: now() })
    .where(and(eq(usageCounters.accountId, accountId), gt(usageCounters.unbilled, 0)));
}
