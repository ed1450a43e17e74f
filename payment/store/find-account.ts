import { and, desc, eq, or, type SQL, sql } from "drizzle-orm";
import type { CheckoutRow } from "@/db/rows";
import { billingAccounts, checkouts, payments, providerCustomers, subscriptions } from "@/db/schema";
import { param, statement } from "@/db/statement";
import type { Account } from "../model/account";
import type { Owner } from "../model/facts";
import { FOUND_ACCOUNT } from "./account";
import { type Context, keyOf } from "./context";

/** All that a fact says about whose it is. */
export interface Clues extends Owner {
  subscriptionId?: string | null;
  paymentId?: string;
}

const provider = param("provider");
/** Hidden from the planner in a subquery. Seeing which clues are null, it would plan afresh for every event. */
const clue = (name: string): SQL => sql`(select ${param(name)}::text)`;
const isNamedCheckout = and(
  eq(checkouts.provider, provider),
  or(eq(checkouts.providerId, clue("checkoutId")), eq(checkouts.id, clue("reference"))),
);
// The provider's own id outranks a reference, which a buyer may have replaced.
const bestCheckoutFirst: SQL = desc(sql`coalesce(${eq(checkouts.providerId, clue("checkoutId"))}, false)`);

const selectCheckout = statement((db) =>
  db
    .select({
      id: checkouts.id,
      accountId: checkouts.accountId,
      discountId: checkouts.discountId,
      sale: checkouts.sale,
    })
    .from(checkouts)
    .where(isNamedCheckout)
    .orderBy(bestCheckoutFirst)
    .limit(1),
);

const selectOwner = statement((db) => {
  const bySubscription = db
    .select({ id: subscriptions.accountId })
    .from(subscriptions)
    .where(and(eq(subscriptions.provider, provider), eq(subscriptions.providerId, clue("subscriptionId"))));
  const byPayment = db
    .select({ id: payments.accountId })
    .from(payments)
    .where(
      and(
        eq(payments.provider, provider),
        or(eq(payments.providerId, clue("paymentId")), eq(payments.chargeId, clue("paymentId"))),
      ),
    )
    .limit(1);
  const bySibling = db
    .select({ id: payments.accountId })
    .from(payments)
    .where(and(eq(payments.provider, provider), eq(payments.subscriptionId, clue("subscriptionId"))))
    .limit(1);
  const byCheckout = db
    .select({ id: checkouts.accountId })
    .from(checkouts)
    .where(isNamedCheckout)
    .orderBy(bestCheckoutFirst)
    .limit(1);
  // A customer that several accounts share names none of them.
  const byCustomer = (ids: SQL): SQL =>
    sql`${db
      .select({ id: sql`min(${providerCustomers.accountId})` })
      .from(providerCustomers)
      .where(and(eq(providerCustomers.provider, provider), eq(providerCustomers.customerId, ids)))
      .having(sql`count(*) = 1`)}`;
  const [byId, byAlias] = [
    byCustomer(clue("customerId")),
    byCustomer(sql`any((select ${param("aliases")}::text[])::text[])`),
  ];
  // A payment stays with whoever made it, even if its subscription has moved since.
  const owner = sql`coalesce(${byPayment}, ${bySubscription}, ${bySibling}, ${byCheckout}, ${byId}, ${byAlias}, ${clue("assigned")})`;
  return db
    .select({ id: billingAccounts.id, noted: FOUND_ACCOUNT.set(billingAccounts.id) })
    .from(billingAccounts)
    .where(eq(billingAccounts.id, owner))
    .for("no key update");
});

const NO_CLUES = {
  subscriptionId: null,
  paymentId: null,
  checkoutId: null,
  reference: null,
  customerId: null,
  aliases: null,
  assigned: null,
};

/** Finds the account and takes its lock. Only our own rows say whose a fact is; an email address never does. */
export async function lockOwner({ tx, provider }: Context, clues: Clues): Promise<string | undefined> {
  return (await selectOwner(tx, { ...NO_CLUES, ...clues, provider: provider.name }))[0]?.id;
}

export async function findCheckout(
  { tx, provider }: Context,
  owner: Owner,
): Promise<Pick<CheckoutRow, "id" | "accountId" | "discountId" | "sale"> | undefined> {
  return (await selectCheckout(tx, { ...NO_CLUES, ...owner, provider: provider.name }))[0];
}

/** For a payment that names no checkout: the account's newest for that price which nothing has paid or closed. */
export async function likelyCheckout(
  { tx, provider }: Context,
  account: Account,
  priceSlug: string,
): Promise<CheckoutRow | undefined> {
  const open = await tx
    .select()
    .from(checkouts)
    .where(and(eq(checkouts.accountId, account.id), eq(checkouts.priceSlug, priceSlug), eq(checkouts.status, "open")))
    .orderBy(desc(checkouts.createdAt));
  return open.find(
    (row) => row.provider === provider.name && account.payments.every((paid) => paid.checkoutId !== row.id),
  );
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
