import "server-only";
import { and, eq, isNull, lte } from "drizzle-orm";
import { log } from "@/config/log";
import { microsPerMinorUnit } from "@/config/money";
import { catalog } from "@/config/plans";
import { db, transaction } from "@/db";
import { createId } from "@/db/ids";
import { enqueue } from "@/db/queue";
import { subscriptions, usageCounters, usageReports } from "@/db/schema";
import { storeFacts } from "../../intake/sync";
import { now } from "../../model/clock";
import { describeError } from "../../model/errors";
import { usageProduct } from "../../model/products";
import { findSettings, method, openProvider } from "../../providers/registry";
import { lockAccount } from "../../store/account";
import { billSoon } from "../../store/counters";
import { withLease } from "../../store/lease";
import { findCustomer } from "../customers";

/** In minor units. Providers refuse a charge of a few cents, so less than this waits for more. */
const SMALLEST_CHARGE = 100;

export function accountsToBill(): Promise<{ accountId: string }[]> {
  return db
    .selectDistinct({ accountId: usageCounters.accountId })
    .from(usageCounters)
    .where(lte(usageCounters.billAt, now()));
}

/** Moves the overage that is due into reports, each with its job, in one transaction. */
export function draftReports(accountId: string): Promise<void> {
  const { currency } = catalog;
  const own = eq(usageCounters.accountId, accountId);
  return transaction(async (tx) => {
    await lockAccount(tx, accountId);
    const due = await tx
      .select({ counter: usageCounters, payer: subscriptions })
      .from(usageCounters)
      .innerJoin(subscriptions, eq(subscriptions.id, usageCounters.subscriptionId))
      .where(and(own, lte(usageCounters.billAt, now())));

    for (const {
      counter: { meter, unbilled },
      payer,
    } of due) {
      const whole = Math.floor(unbilled / microsPerMinorUnit(currency));
      const amount = whole >= SMALLEST_CHARGE || findSettings(payer.provider)?.metersUsage ? whole : 0;
      await tx
        .update(usageCounters)
        .set({ unbilled: unbilled - amount * microsPerMinorUnit(currency), billAt: null })
        .where(and(own, eq(usageCounters.meter, meter)));
      if (amount === 0) continue;
      const id = createId("use");
      await tx.insert(usageReports).values({ id, accountId, subscriptionId: payer.id, meter, amount, currency });
      await enqueue(tx, "usage-report", { accountId }, id);
    }
  });
}

/** The job. Under the lease, no two attempts at one report overlap. */
export function reportUsage(accountId: string): Promise<void> {
  return withLease(accountId, () => sendReports(accountId));
}

async function sendReports(accountId: string): Promise<void> {
  const unsent = await db
    .select({ report: usageReports, payer: subscriptions })
    .from(usageReports)
    .innerJoin(subscriptions, eq(subscriptions.id, usageReports.subscriptionId))
    .where(and(eq(usageReports.accountId, accountId), isNull(usageReports.sentAt)));

  // One that the provider refuses must not hold up the others.
  const failures: unknown[] = [];
  for (const { report, payer } of unsent) {
    const { id, meter, amount, currency, firstTriedAt } = report;
    const mark = (times: { firstTriedAt: Date } | { sentAt: Date }): Promise<unknown> =>
      db.update(usageReports).set(times).where(eq(usageReports.id, id));
    try {
      const provider = await openProvider(payer.provider);
      const request = {
        id,
        amount,
        currency,
        firstTriedAt,
        product: await usageProduct(),
        meter,
        subscriptionId: payer.providerId,
        customerId: (await findCustomer(provider, accountId)) ?? null,
      };
      if (!firstTriedAt) await mark({ firstTriedAt: now() });
      await storeFacts(provider, await method(provider, "reportUsage")(request));
      await mark({ sentAt: now() });
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** Before a subscription ends at once. The caller holds the lease. A failure must not keep a customer from leaving. */
export async function billUsageNow(accountId: string): Promise<void> {
  await billSoon(db, accountId);
  await draftReports(accountId);
  await sendReports(accountId).catch((error) =>
    log.error(`The usage of ${accountId} was not billed: ${describeError(error)}`),
  );
}
