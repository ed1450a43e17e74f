import "server-only";
import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, isNull, lt, or, sql } from "drizzle-orm";
import { db } from "@/db";
import { createId } from "@/db/ids";
import { billingAccounts } from "@/db/schema";
import { BillingError } from "../model/errors";

const LEASE_SECONDS = 90;
const WAIT_MS = 10_000;
const POLL_MS = 100;

/**
 * Lets one change at a time talk to the provider for an account, across instances.
 * A lock would hold a transaction open over the network. A lease does not, and it runs out if its holder dies.
 */
export async function withLease<Result>(accountId: string, work: () => Promise<Result>): Promise<Result> {
  const token = createId("lease");
  const deadline = performance.now() + WAIT_MS;
  while (!(await take(accountId, token))) {
    if (performance.now() > deadline) throw new BillingError("busy");
    await sleep(POLL_MS);
  }
  try {
    return await work();
  } finally {
    await db
      .update(billingAccounts)
      .set({ leaseToken: null, leaseUntil: null })
      .where(and(eq(billingAccounts.id, accountId), eq(billingAccounts.leaseToken, token)));
  }
}

async function take(accountId: string, token: string): Promise<boolean> {
  const free = or(isNull(billingAccounts.leaseUntil), lt(billingAccounts.leaseUntil, sql`now()`));
  const taken = await db
    .update(billingAccounts)
    .set({ leaseToken: token, leaseUntil: sql`now() + make_interval(secs => ${LEASE_SECONDS})` })
    .where(and(eq(billingAccounts.id, accountId), free))
    .returning({ id: billingAccounts.id });
  if (taken.length > 0) return true;
  if ((await db.$count(billingAccounts, eq(billingAccounts.id, accountId))) === 0) throw new BillingError("not_found");
  return false;
}
