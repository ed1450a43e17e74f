import { and, desc, eq, or, type SQL, sql } from "drizzle-orm";
import { billingAccounts, checkouts, payments, providerCustomers, subscriptions } from "@/db/schema";
import { param, statement } from "@/db/statement";
import type { Owner } from "../facts";
import { type Context, keyOf } from "./context";

/** All that a fact says about whose it is. */
export interface Clues extends Owner {
  subscriptionId?: string | null;
  paymentId?: string;
}

const provider = param("provider");
const isNamedCheckout = and(
  eq(checkouts.provider, provider),
  or(eq(checkouts.providerId, param("checkoutId")), eq(checkouts.id, param("reference"))),
);
// The provider's own id outranks a reference, which a buyer may have replaced.
const bestCheckoutFirst: SQL = desc(sql`coalesce(${eq(checkouts.providerId, param("checkoutId"))}, false)`);

const selectCheckout = statement((db) =>
  db
    .select({ id: checkouts.id, accountId: checkouts.accountId, discountId: checkouts.discountId })
    .from(checkouts)
    .where(isNamedCheckout)
    .orderBy(bestCheckoutFirst)
    .limit(1),
);

const selectOwner = statement((db) => {
  const bySubscription = db
    .select({ id: subscriptions.accountId })
    .from(subscriptions)
    .where(and(eq(subscriptions.provider, provider), eq(subscriptions.providerId, param("subscriptionId"))));
  const byPayment = db
    .select({ id: payments.accountId })
    .from(payments)
    .where(
      and(
        eq(payments.provider, provider),
        or(
          eq(payments.providerId, param("paymentId")),
          eq(payments.chargeId, param("paymentId")),
          eq(payments.subscriptionId, param("subscriptionId")),
        ),
      ),
    )
    .limit(1);
  const byCheckout = db
    .select({ id: checkouts.accountId })
    .from(checkouts)
    .where(isNamedCheckout)
    .orderBy(bestCheckoutFirst)
    .limit(1);
  // A customer that several accounts share names none of them.
  const byCustomer = db
    .select({ id: sql`min(${providerCustomers.accountId})` })
    .from(providerCustomers)
    .where(and(eq(providerCustomers.provider, provider), eq(providerCustomers.customerId, param("customerId"))))
    .having(sql`count(*) = 1`);
  return db
    .select({ id: billingAccounts.id })
    .from(billingAccounts)
    .where(eq(billingAccounts.id, sql`coalesce(${bySubscription}, ${byPayment}, ${byCheckout}, ${byCustomer})`))
    .for("no key update");
});

const NO_CLUES = { subscriptionId: null, paymentId: null, checkoutId: null, reference: null, customerId: null };

/** Finds the account and takes its lock. Only our own rows say whose a fact is; an email address never does. */
export async function lockOwner({ tx, provider }: Context, clues: Clues): Promise<string | undefined> {
  return (await selectOwner(tx, { ...NO_CLUES, ...clues, provider: provider.name }))[0]?.id;
}

export async function findCheckout(
  { tx, provider }: Context,
  owner: Owner,
): Promise<{ id: string; accountId: string; discountId: string | null } | undefined> {
  return (await selectCheckout(tx, { ...NO_CLUES, ...owner, provider: provider.name }))[0];
}

/** The rows whose arrival would let `lockOwner` succeed. */
export function missingRows({ subscriptionId, paymentId, checkoutId, customerId }: Clues): string[] {
  return [
    subscriptionId && keyOf("subscription", subscriptionId),
    paymentId && keyOf("payment", paymentId),
    checkoutId && keyOf("checkout", checkoutId),
    customerId && keyOf("customer", customerId),
  ].flatMap((key) => key || []);
}
