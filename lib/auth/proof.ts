import "server-only";
import { and, eq, ne } from "drizzle-orm";
import { db, transaction } from "@/db";
import { invitations, logins, passkeys, sessions, twoFactors, users } from "@/db/schema";
import { enqueueJob } from "@/lib/jobs/types";
import { parts } from "@/lib/parts";
import { teamsOf } from "@/lib/teams";
import { settleSeats } from "@/lib/teams/seats";
import { accountOf, grantSignUpCredits } from "@/payment";
import { type Addressee, sendClearedNotice } from "./mail";

/**
 * Anybody can register an address that is not theirs. So when its owner first gets in through a mailed link, every way
 * in that was added before goes. Better Auth has dealt with the password by then.
 */
export async function clearUnproven(user: Addressee & { id: string }, password: "reset" | "gone"): Promise<void> {
  const userId = user.id;
  // Joining a team needs a proven address, so these are teams that the earlier holder made.
  const teams = await teamsOf(userId);
  await db.delete(sessions).where(eq(sessions.userId, userId));
  for (const owner of [{ userId }, ...teams.map(({ id }) => ({ organizationId: id }))])
    for (const part of parts) await part.revokeKeys?.(await accountOf(owner));

  await transaction(async (tx) => {
    await tx.delete(passkeys).where(eq(passkeys.userId, userId));
    await tx.delete(twoFactors).where(eq(twoFactors.userId, userId));
    const linked = await tx
      .delete(logins)
      .where(and(eq(logins.userId, userId), ne(logins.providerId, "credential")))
      .returning();
    for (const { providerId: provider, accountId: providerUserId } of linked)
      await enqueueJob(tx, "login-changed", { userId, provider, providerUserId });
    await tx
      .update(invitations)
      .set({ status: "canceled" })
      .where(and(eq(invitations.inviterId, userId), eq(invitations.status, "pending")));
    await tx
      .update(users)
      .set({ emailVerified: true, twoFactorEnabled: false, lastTeamId: null })
      .where(eq(users.id, userId));
    await sendClearedNotice(tx, user, password);
  });
  for (const { id } of teams) await settleSeats(id);
  await grantSignUpCredits(await accountOf({ userId }));
}
