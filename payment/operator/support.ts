import "server-only";
import { eq } from "drizzle-orm";
import type { PlanSlug } from "@/config/catalog";
import { planSlugs } from "@/config/catalog";
import { db, transaction } from "@/db";
import { billingAccounts } from "@/db/schema";
import { openCheckouts } from "../customer/buying/open-checkouts";
import { sync } from "../intake/sync";
import { now } from "../model/clock";
import { BillingError } from "../model/errors";
import { capabilitiesOf, openProvider } from "../providers/registry";
import { fund } from "../rules/funding";
import { heldSubscriptions } from "../rules/held";
import { liveGifts, purchasedPrices } from "../rules/limits";
import { hasEnded, paymentsOf } from "../rules/standing";
import { loadAccount, lockAccount, readFacts } from "../store/account";
import { refreshEntitlements } from "../store/refresh-entitlements";

/** What support does to one account. The caller has checked that an admin is asking. */

/** Replaces any earlier gift, so giving the first plan takes it back. A gift has no credits. */
export function grantPlan(accountId: string, plan: PlanSlug, until: Date | null): Promise<void> {
  return transaction(async (tx) => {
    await lockAccount(tx, accountId);
    const gifts = plan === planSlugs[0] ? [] : [{ plan, until: until?.toISOString() ?? null }];
    await tx.update(billingAccounts).set({ gifts }).where(eq(billingAccounts.id, accountId));
    await refreshEntitlements(tx, await loadAccount(tx, accountId));
  });
}

export interface AccessReason {
  why: "everybody" | "gift" | "purchase" | "subscription" | "grace" | "overdue" | "refund" | "dispute" | "inactive";
  plan: PlanSlug;
  grants: boolean;
  until: string | null;
}

/** Everything that gives the account a plan, or would. It has the best of those that do. */
export async function explainAccess(accountId: string): Promise<AccessReason[]> {
  const [facts, time] = [await readFacts(accountId), now()];
  return [
    ...heldSubscriptions(facts, time).map(
      ({ plan, grantsAccess: grants, revokedBy, graceEndsAt, subscription }): AccessReason => {
        const why = revokedBy ?? (graceEndsAt ? (grants ? "grace" : "overdue") : grants ? "subscription" : "inactive");
        return {
          why,
          plan: plan.slug,
          grants,
          until: (graceEndsAt ?? subscription.cancelAt ?? subscription.periodEnd)?.toISOString() ?? null,
        };
      },
    ),
    ...purchasedPrices(facts).flatMap(({ plan }): AccessReason[] =>
      plan ? [{ why: "purchase", plan, grants: true, until: null }] : [],
    ),
    ...liveGifts(facts, time).map((gift): AccessReason => ({ why: "gift", grants: true, ...gift })),
    { why: "everybody", plan: planSlugs[0], grants: true, until: null },
  ];
}

const RECENT_PAYMENTS = 5;

/** Asks the providers again about the account's open checkouts, running subscriptions and latest payments. */
export async function resyncAccount(accountId: string): Promise<void> {
  await openCheckouts(accountId, () => true);
  const { subscriptions, payments } = await readFacts(accountId);
  for (const { provider, providerId: id, status } of subscriptions)
    if (!hasEnded(status)) await sync(await openProvider(provider), { kind: "subscription", id });
  const recent = payments
    .filter(({ status, amount }) => status === "paid" && amount > 0)
    .sort((a, b) => +b.billedAt - +a.billedAt);
  for (const { provider, providerId, chargeId } of recent.slice(0, RECENT_PAYMENTS))
    if (capabilitiesOf(provider).includes("refund"))
      await sync(await openProvider(provider), { kind: "reversals", id: chargeId ?? providerId });
}

/**
 * The share of a payment that is for time which was not used, less what has gone back already. It is nothing once a later
 * payment has had credit for that time.
 */
export async function unusedAmount(accountId: string, paymentId: string): Promise<number> {
  const { payments, subscriptions } = await loadAccount(db, accountId);
  const payment = payments.find(({ id }) => id === paymentId);
  if (!payment?.periodStart || !payment.periodEnd) throw new BillingError("not_refundable");
  const { amount, periodStart, periodEnd, refunded, refundPending, disputed } = payment;
  const funded = fund(payments, (row) => row.refunded + row.disputed).find((each) => each.payment === payment);
  if (funded?.givenBackAt) return 0;
  const endedAt = subscriptions.find((subscription) => paymentsOf(subscription, [payment]).length > 0)?.endedAt;
  const share = Math.min(1, (+periodEnd - Math.min(+now(), +(endedAt ?? now()))) / (+periodEnd - +periodStart));
  return Math.max(0, Math.round(amount * share) - refunded - refundPending - disputed);
}
