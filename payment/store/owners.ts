import "server-only";
import { eq, or } from "drizzle-orm";
import { db, type Executor } from "@/db";
import { billingAccounts } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { BillingError } from "../model/errors";

export type AccountOwner = { userId: string } | { organizationId: string };

const selectOwned = statement((db) =>
  db
    .select({ id: billingAccounts.id })
    .from(billingAccounts)
    .where(
      or(eq(billingAccounts.userId, param("userId")), eq(billingAccounts.organizationId, param("organizationId"))),
    ),
);

/** The id of the owner's billing account, which is made on first use. */
export async function accountOf(owner: AccountOwner): Promise<string> {
  const values = { userId: null, organizationId: null, ...owner };
  const [existing] = await selectOwned(db, values);
  if (existing) return existing.id;
  await db.insert(billingAccounts).values(owner).onConflictDoNothing();
  const [created] = await selectOwned(db, values);
  if (!created) throw new BillingError("not_found");
  return created.id;
}

/** Makes a user's account, with its plan, credits and claims, that of a new organization. The user starts afresh. */
export async function moveAccount(accountId: string, organizationId: string, tx: Executor = db): Promise<void> {
  await tx.update(billingAccounts).set({ userId: null, organizationId }).where(eq(billingAccounts.id, accountId));
}
