import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db";
import { billingAccounts } from "@/db/schema";
import { BillingError } from "./errors";

export type AccountOwner = { userId: string } | { organizationId: string };

/** The id of the owner's billing account, which is made on first use. */
export async function accountOf(owner: AccountOwner): Promise<string> {
  const owned =
    "userId" in owner
      ? eq(billingAccounts.userId, owner.userId)
      : eq(billingAccounts.organizationId, owner.organizationId);
  const find = async (): Promise<string | undefined> =>
    (await db.select({ id: billingAccounts.id }).from(billingAccounts).where(owned))[0]?.id;

  const existing = await find();
  if (existing) return existing;
  await db.insert(billingAccounts).values(owner).onConflictDoNothing();
  const created = await find();
  if (!created) throw new BillingError("not_found");
  return created;
}

/** Makes all other writers of this account wait until the transaction ends. */
export async function lockAccount(tx: Transaction, accountId: string): Promise<void> {
  // Weaker than FOR UPDATE, so that rows which merely refer to the account can still be inserted.
  const [account] = await tx
    .select({ id: billingAccounts.id })
    .from(billingAccounts)
    .where(eq(billingAccounts.id, accountId))
    .for("no key update");
  if (!account) throw new BillingError("not_found");
}
