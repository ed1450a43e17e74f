import "server-only";
import { eq } from "drizzle-orm";
import { db, transaction } from "@/db";
import type { SubscriptionRow } from "@/db/rows";
import {
  billingAccounts,
  billingEvents,
  checkouts,
  deferredChanges,
  licences,
  payments,
  resourceClaims,
  subscriptions,
  usageRecords,
  usageReports,
} from "@/db/schema";
import { storeFacts, sync } from "../../intake/sync";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import { capabilitiesOf, method, openProvider } from "../../providers/registry";
import { hasEnded } from "../../rules/standing";
import { lockAccount, readFacts } from "../../store/account";
import { withLease } from "../../store/lease";
import { accountsOf, linkPerson, ownersOf } from "../../store/people";
import { closeCheckout, openCheckouts } from "../buying/open-checkouts";
import { findCustomer } from "../customers";
import { billUsageNow } from "../usage/report";
import { scrubEvents } from "./scrub";

/**
 * Ends everything that could still charge the customer, and then removes what is personal. Payments stay, for the
 * books. If a provider fails, it throws before it has removed anything, and can be called again.
 */
export function closeAccount(accountId: string, { emails = [] }: { emails?: string[] } = {}): Promise<void> {
  return withLease(accountId, async () => {
    for (const checkout of await openCheckouts(accountId, () => true)) await closeCheckout(checkout);
    for (const subscription of await running(accountId)) {
      await sync(await openProvider(subscription.provider), { kind: "subscription", id: subscription.providerId });
    }
    await billUsageNow(accountId);
    for (const subscription of await running(accountId)) await end(subscription);
    await endMetering(accountId);

    await scrubEvents(accountId, { emails });
    await transaction(async (tx) => {
      await lockAccount(tx, accountId);
      // Once the user has gone, only their address leads to what they were given.
      for (const owner of await ownersOf(tx, accountId)) {
        const accounts = await accountsOf(tx, owner);
        if (accounts.length > 0) await linkPerson(tx, owner.email, accounts);
      }
      // Should its owner stay after all, they get a new account.
      await tx
        .update(billingAccounts)
        .set({ closedAt: now(), userId: null, organizationId: null })
        .where(eq(billingAccounts.id, accountId));
      await tx.update(payments).set({ invoiceUrl: null }).where(eq(payments.accountId, accountId));
      await tx.update(subscriptions).set({ cancelReason: null }).where(eq(subscriptions.accountId, accountId));
      await tx.update(checkouts).set({ url: null, attribution: null }).where(eq(checkouts.accountId, accountId));
      for (const table of [billingEvents, deferredChanges, resourceClaims, licences, usageRecords])
        await tx.delete(table).where(eq(table.accountId, accountId));
    });
  });
}

async function running(accountId: string): Promise<SubscriptionRow[]> {
  return (await readFacts(accountId)).subscriptions.filter(({ status }) => !hasEnded(status));
}

async function endMetering(accountId: string): Promise<void> {
  if ((await db.$count(usageReports, eq(usageReports.accountId, accountId))) === 0) return;
  for (const name of new Set((await readFacts(accountId)).subscriptions.map(({ provider }) => provider))) {
    const provider = await openProvider(name);
    const customerId = await findCustomer(provider, accountId);
    if (customerId) await provider.adapter.endMetering?.(customerId);
  }
}

async function end({
  provider: name,
  providerId: id,
  status,
  priceId,
  quantity,
  cancelAt,
}: SubscriptionRow): Promise<void> {
  const when = capabilitiesOf(name).includes("cancelNow") ? "now" : "period_end";
  if (when === "period_end" && cancelAt) return;
  if (!capabilitiesOf(name).includes("cancel")) throw new BillingError("cancel_first");
  const provider = await openProvider(name);
  await storeFacts(provider, await method(provider, "cancel")({ id, status, priceId, quantity }, when, null));
}
