import "server-only";
import { and, eq } from "drizzle-orm";
import type { Price } from "@/config/catalog";
import type { Executor } from "@/db";
import type { SaleTerms } from "@/db/rows";
import { creditGrants, payments, providerPrices, subscriptions } from "@/db/schema";
import type { Account } from "../model/account";
import { now } from "../model/clock";
import type { Edition } from "../model/edition";
import { factsOf } from "../rules/account-facts";
import { creditsDue } from "../rules/credits-due";
import { isListedPlan, priceFromFingerprint, pricesIn, retiredPlan, saleTerms, termsAt } from "../rules/terms";
import { presentEdition, readEditions } from "./editions";
import { matchItem } from "./prices";

/**
 * Gives an account what its rows do not say: the terms of rows from before terms were stored, the prices of an emulated
 * change, and the plans that the catalog has dropped. Most accounts need none of it, and cost no query.
 */
export async function completeTerms(executor: Executor, account: Account): Promise<Account> {
  const priceOf = async (provider: string, priceId: string, slug: string): Promise<Price | null> =>
    (await matchItem(executor, provider, [{ priceId, productId: null }]))?.price ??
    (await termsBySlug(executor, slug)).price;

  const untold = {
    payments: account.payments.filter((row) => !row.terms),
    subscriptions: account.subscriptions.filter((row) => !row.price),
  };
  for (const row of untold.payments) row.terms = await termsBySlug(executor, row.priceSlug, row.billedAt);
  for (const row of untold.subscriptions) {
    row.price = await priceOf(row.provider, row.priceId, row.priceSlug);
    if (row.nextPriceSlug) row.nextPrice = (await termsBySlug(executor, row.nextPriceSlug)).price;
  }
  for (const change of account.deferredChanges) {
    change.fromPrice = await priceOf(change.provider, change.fromPriceId, change.fromSlug);
    change.toPrice = await priceOf(change.provider, change.toPriceId, change.toSlug);
  }
  if (untold.payments.length + untold.subscriptions.length > 0)
    account.unsaved = { ...untold, grants: untold.payments.length > 0 ? forgiveSurplus(account) : [] };
  await addRetiredPlans(executor, account);
  return account;
}

export async function addRetiredPlans(executor: Executor, account: Account): Promise<void> {
  const named = [
    ...account.gifts,
    ...account.payments.map(({ terms }) => terms?.price),
    ...account.subscriptions.flatMap(({ price, nextPrice }) => [price, nextPrice]),
    ...account.deferredChanges.flatMap(({ fromPrice, toPrice }) => [fromPrice, toPrice]),
  ].flatMap((holder) => holder?.plan ?? []);
  const known = account.retiredPlans ?? [];
  const missing = [...new Set(named)].filter(
    (slug) => !isListedPlan(slug) && !known.some((plan) => plan.slug === slug),
  );
  if (missing.length === 0) return;
  const editions = await readEditions(executor);
  account.retiredPlans = [...known, ...missing.map((slug) => retiredPlan(editions, slug))];
}

async function termsBySlug(executor: Executor, slug: string, at?: Date): Promise<SaleTerms> {
  const editions = await readEditions(executor);
  const offered = termsAt(editions, at, (edition) => pricesIn(edition).find((price) => price.slug === slug));
  if (offered) return offered;
  const [published] = await executor.select().from(providerPrices).where(eq(providerPrices.slug, slug)).limit(1);
  const first: Edition = editions[0] ?? presentEdition();
  return saleTerms(first, published ? priceFromFingerprint(slug, published.terms, undefined) : null);
}

/** Earlier rules granted some accounts more than today's would. They keep that: the grant shrinks, and its credits stay. */
function forgiveSurplus(account: Account): Account["grants"] {
  const due = new Map(creditsDue(factsOf(account), now()).grants.map(({ key, amount }) => [key, amount]));
  const surplus = account.grants.filter(
    ({ key, source, amount }) => source === "payment" && amount > (due.get(key) ?? 0),
  );
  for (const grant of surplus) grant.amount = due.get(grant.key) ?? 0;
  return surplus;
}

/** Stores what `completeTerms` worked out, so that it is worked out once. The caller holds the account's lock. */
export async function saveCompletedTerms(tx: Executor, account: Account): Promise<void> {
  const { unsaved } = account;
  if (!unsaved) return;
  const among = <Row extends { id: string }>(rows: Row[], old: Row[]): Row[] =>
    rows.filter((row) => old.some(({ id }) => id === row.id));
  for (const { id, terms } of among(account.payments, unsaved.payments))
    await tx.update(payments).set({ terms }).where(eq(payments.id, id));
  for (const { id, price, nextPrice } of among(account.subscriptions, unsaved.subscriptions))
    await tx.update(subscriptions).set({ price, nextPrice }).where(eq(subscriptions.id, id));
  for (const { accountId, key, amount } of unsaved.grants)
    await tx
      .update(creditGrants)
      .set({ amount })
      .where(and(eq(creditGrants.accountId, accountId), eq(creditGrants.key, key)));
  delete account.unsaved;
}
