import { and, eq, or } from "drizzle-orm";
import { checkouts, payments, providerCustomers, subscriptions } from "@/db/schema";
import type { Owner, PaymentFact, SubscriptionFact } from "../facts";
import { type Context, keyOf } from "./context";

type OwnedFact = SubscriptionFact | PaymentFact;

function subscriptionIdOf(fact: OwnedFact): string | null {
  return fact.kind === "subscription" ? fact.id : fact.subscriptionId;
}

/** Only our own rows say whose a fact is. An email address never does. */
export async function findAccount(context: Context, fact: OwnedFact): Promise<string | undefined> {
  return (
    (await bySubscription(context, subscriptionIdOf(fact))) ??
    (await byPayment(context, fact)) ??
    (await findCheckout(context, fact.owner))?.accountId ??
    (await byCustomer(context, fact.owner.customerId))
  );
}

/** The rows whose arrival would let `findAccount` succeed. */
export function accountClues(fact: OwnedFact): string[] {
  const subscriptionId = subscriptionIdOf(fact);
  const { customerId, checkoutId } = fact.owner;
  return [
    ...(subscriptionId ? [keyOf("subscription", subscriptionId)] : []),
    ...(checkoutId ? [keyOf("checkout", checkoutId)] : []),
    ...(customerId ? [keyOf("customer", customerId)] : []),
  ];
}

export async function findCheckout(
  { tx, provider }: Context,
  { checkoutId, reference }: Owner,
): Promise<{ id: string; accountId: string } | undefined> {
  if (!checkoutId && !reference) return undefined;
  const named = or(
    checkoutId ? eq(checkouts.providerId, checkoutId) : undefined,
    reference ? eq(checkouts.id, reference) : undefined,
  );
  const rows = await tx
    .select({ id: checkouts.id, accountId: checkouts.accountId, providerId: checkouts.providerId })
    .from(checkouts)
    .where(and(eq(checkouts.provider, provider.name), named));
  // The provider's own id outranks a reference, which a buyer may have replaced.
  return rows.find((row) => row.providerId === checkoutId) ?? rows[0];
}

async function bySubscription({ tx, provider }: Context, id: string | null): Promise<string | undefined> {
  if (!id) return undefined;
  const [row] = await tx
    .select({ accountId: subscriptions.accountId })
    .from(subscriptions)
    .where(and(eq(subscriptions.provider, provider.name), eq(subscriptions.providerId, id)));
  return row?.accountId;
}

async function byPayment({ tx, provider }: Context, fact: OwnedFact): Promise<string | undefined> {
  const related = fact.kind === "payment" ? eq(payments.providerId, fact.id) : eq(payments.subscriptionId, fact.id);
  const [row] = await tx
    .select({ accountId: payments.accountId })
    .from(payments)
    .where(and(eq(payments.provider, provider.name), related))
    .limit(1);
  return row?.accountId;
}

async function byCustomer({ tx, provider }: Context, customerId: string | undefined): Promise<string | undefined> {
  if (!customerId) return undefined;
  const rows = await tx
    .select({ accountId: providerCustomers.accountId })
    .from(providerCustomers)
    .where(and(eq(providerCustomers.provider, provider.name), eq(providerCustomers.customerId, customerId)))
    .limit(2);
  // A customer that several accounts share names none of them.
  return rows.length === 1 ? rows[0]?.accountId : undefined;
}
