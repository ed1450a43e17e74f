import "server-only";
import { asc, eq } from "drizzle-orm";
import { db } from "@/db";
import { creditLedger, resourceClaims } from "@/db/schema";
import { paymentView } from "../../rules/to-views";
import { loadAccount } from "../../store/account";
import { listLicences } from "../licences";
import { claimView } from "../resources/usage";

/** All that billing holds on an account, for "export my data". */
export async function exportAccount(accountId: string): Promise<Record<string, object[]>> {
  const { subscriptions, payments } = await loadAccount(db, accountId);
  const { kind, amount, createdAt } = creditLedger;
  const claims = await db.select().from(resourceClaims).where(eq(resourceClaims.accountId, accountId));
  return {
    subscriptions: subscriptions.map(
      ({ provider, priceSlug, quantity, status, startedAt, periodEnd, trialEnd, cancelAt, cancelReason, endedAt }) => ({
        provider,
        priceSlug,
        quantity,
        status,
        startedAt,
        periodEnd,
        trialEnd,
        cancelAt,
        cancelReason,
        endedAt,
      }),
    ),
    payments: payments.map(paymentView),
    credits: await db
      .select({ kind, amount, createdAt })
      .from(creditLedger)
      .where(eq(creditLedger.accountId, accountId))
      .orderBy(asc(createdAt)),
    licences: await listLicences(accountId),
    claims: claims.map((claim) => ({ resource: claim.resource, ...claimView(claim) })),
  };
}
