import "server-only";
import { and, eq, inArray, isNotNull, notExists, or, sql } from "drizzle-orm";
import { db } from "@/db";
import { checkouts, payments, subscriptions } from "@/db/schema";
import { BillingError } from "../../model/errors";
import { counts, currentModes } from "../../providers/registry";
import type { Discount } from "../../store/discounts";
import { accountsOf, ownersOf, type Person } from "../../store/people";
import { closeCheckout, type OpenCheckout, openCheckouts } from "./open-checkouts";

/** Where a trial or a code may have been used already: this account, and any other of its buyer's or its owners'. */
export async function relatedAccounts(accountId: string, buyer?: Person): Promise<string[]> {
  const people = [...(await ownersOf(db, accountId)), ...(buyer ? [buyer] : [])];
  return [...new Set([accountId, ...(await Promise.all(people.map((person) => accountsOf(db, person)))).flat()])];
}

const offersTrial = sql`(${checkouts.terms}::jsonb ->> 'trialDays')::int > 0`;

export async function requireUseLeft({ id, perPerson }: Discount, accountIds: string[]): Promise<void> {
  const paid = await db
    .select({ provider: payments.provider, mode: payments.mode })
    .from(payments)
    .where(
      and(
        eq(payments.discountId, id),
        inArray(payments.accountId, accountIds),
        inArray(payments.status, ["paid", "pending"]),
      ),
    );
  // Some providers record no payment for a trial, so there only its checkout names the code.
  const trials = await db
    .selectDistinct({ provider: subscriptions.provider, mode: subscriptions.mode, id: subscriptions.id })
    .from(checkouts)
    .innerJoin(subscriptions, and(eq(subscriptions.accountId, checkouts.accountId), isNotNull(subscriptions.trialEnd)))
    .where(
      and(
        eq(checkouts.discountId, id),
        inArray(checkouts.accountId, accountIds),
        offersTrial,
        // None is offered once it has begun, so the last checkout that offered it is the one that was completed.
        sql`not exists (select from checkouts later where later.account_id = ${checkouts.accountId}
          and later.created_at > ${checkouts.createdAt} and (later.terms::jsonb ->> 'trialDays')::int > 0)`,
        notExists(db.select().from(payments).where(eq(payments.checkoutId, checkouts.id))),
      ),
    );
  if ([...paid, ...trials].filter((row) => counts(row, currentModes())).length >= perPerson)
    throw new BillingError("code_used_already");
}

/** Closes the other open checkouts that hold the same gift, or paying all of them would give it many times. */
export async function closeRivalGifts(
  accountIds: string[],
  gift: { trial: boolean; discountId: string | undefined },
  isSpared: (checkout: OpenCheckout) => boolean,
): Promise<void> {
  const holdsGift = or(
    gift.trial ? offersTrial : undefined,
    gift.discountId ? eq(checkouts.discountId, gift.discountId) : undefined,
  );
  if (!holdsGift) return;
  const rivals = await db
    .select()
    .from(checkouts)
    .where(and(inArray(checkouts.accountId, accountIds), eq(checkouts.status, "open"), holdsGift));
  const isRival = (checkout: OpenCheckout): boolean =>
    rivals.some(({ id }) => id === checkout.id) && !isSpared(checkout);
  for (const accountId of new Set(rivals.map((rival) => rival.accountId)))
    for (const checkout of await openCheckouts(accountId, isRival)) await closeCheckout(checkout);
}
