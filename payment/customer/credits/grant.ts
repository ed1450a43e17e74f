import "server-only";
import { and, eq, inArray } from "drizzle-orm";
import { catalog } from "@/config/plans";
import { db, transaction, within } from "@/db";
import { creditGrants } from "@/db/schema";
import { now } from "../../model/clock";
import { BillingError, requireCount, requireKey } from "../../model/errors";
import { addDays, earliest } from "../../model/time";
import type { CreditsView } from "../../model/views";
import { raise } from "../../store/ledger";
import { accountsOf, linkPerson, ownersOf } from "../../store/people";
import { creditsOf, lockEntitlements } from "../../store/read-entitlements";
import { saveEntitlements } from "../../store/refresh-entitlements";
import type { SpendOptions } from "./spend";

const MAX_GRANT = 1e12;

export interface GrantOptions extends SpendOptions {
  expiresAt?: Date | undefined;
}

/** Credits that nobody paid for. */
export async function grantCredits(
  accountId: string,
  options: GrantOptions,
  source: "admin" | "sign-up" = "admin",
): Promise<CreditsView> {
  const { amount, expiresAt = null, reason = source } = options;
  const key = `${source}:${requireKey(options.idempotencyKey)}`;
  requireCount("amount", amount, MAX_GRANT);
  if (expiresAt && !(expiresAt > now())) throw new BillingError("invalid_input", { field: "expiresAt" });

  return within(options.tx, async (tx) => {
    const row = await lockEntitlements(tx, accountId);
    const [earlier] = await tx
      .select()
      .from(creditGrants)
      .where(and(eq(creditGrants.accountId, accountId), eq(creditGrants.key, key)));
    if (earlier && earlier.amount !== amount) throw new BillingError("key_reused");
    if (earlier) return creditsOf(row);

    const purse = { tx, accountId, balance: row.creditBalance };
    await raise(purse, { key, source, amount, expiresAt }, 0, reason);
    const raised = { ...row, creditBalance: purse.balance, validUntil: earliest([row.validUntil, expiresAt]) };
    await saveEntitlements(tx, raised);
    return creditsOf(raised);
  });
}

/** Once to a person, when their address is verified. Calling it sooner, or again, does nothing. */
export async function grantSignUpCredits(accountId: string): Promise<void> {
  const { amount, expiresInDays } = catalog.credits?.signUp ?? {};
  const [owner] = amount ? await ownersOf(db, accountId) : [];
  if (!amount || !owner?.emailVerified) return;
  const expiresAt = expiresInDays ? addDays(now(), expiresInDays) : undefined;
  await transaction(async (tx) => {
    await linkPerson(tx, owner.email, [accountId]);
    const theirs = inArray(creditGrants.accountId, await accountsOf(tx, owner));
    if ((await tx.$count(creditGrants, and(theirs, eq(creditGrants.source, "sign-up")))) === 0)
      await grantCredits(accountId, { amount, expiresAt, idempotencyKey: "welcome", tx }, "sign-up");
  });
}
