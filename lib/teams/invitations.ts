import "server-only";
import { and, eq, not, sql } from "drizzle-orm";
import { db } from "@/db";
import { invitations } from "@/db/schema";

/** An invitation stands only while its sender could send it again. */
export const senderHasRight = sql`exists (
  select from members sender join users person on person.id = sender.user_id
  where sender.organization_id = ${invitations.organizationId} and sender.user_id = ${invitations.inviterId}
    and not person.banned and (sender.role = 'owner' or (sender.role = 'admin' and ${invitations.role} <> 'owner')))`;

/** For good, so that giving the sender their role back revives nothing. */
export async function endUnbackedInvitations(teamId: string): Promise<void> {
  await db
    .update(invitations)
    .set({ status: "canceled" })
    .where(and(eq(invitations.organizationId, teamId), eq(invitations.status, "pending"), not(senderHasRight)));
}
