import "server-only";
import { and, eq, ne, or, sql } from "drizzle-orm";
import { db } from "@/db";
import { forgetJobs } from "@/db/queue";
import { invitations, members, verifications } from "@/db/schema";
import { revokeAllApiKeys } from "@/lib/api-keys";
import { AppError } from "@/lib/errors";
import { unsubscribe } from "@/lib/newsletter";
import { deleteAllProjects } from "@/lib/projects";
import { teamsOf } from "@/lib/teams";
import { settleSeats } from "@/lib/teams/seats";
import { accountOf, billingFor } from "@/payment";

interface Leaver {
  id: string;
  email: string;
  emailVerified: boolean;
}

/** Ends a workspace's billing, and only if that works, deletes its content. Add your own tables here. */
export async function closeWorkspace(accountId: string, emails: string[] = []): Promise<void> {
  await billingFor(accountId).close({ emails });
  await revokeAllApiKeys(accountId);
  await deleteAllProjects(accountId);
}

/** Throwing here leaves the user as they were. */
export async function beforeUserDeleted({ id, email }: Leaver): Promise<void> {
  const teams = await teamsOf(id);
  for (const team of teams.filter(({ role }) => role === "owner")) {
    const others = and(eq(members.organizationId, team.id), eq(members.role, "owner"), ne(members.userId, id));
    if ((await db.$count(members, others)) === 0) throw new AppError("last_owner", { team: team.name });
  }
  await closeWorkspace(await accountOf({ userId: id }), [email]);

  const invited = await db
    .delete(invitations)
    .where(or(eq(invitations.email, email), eq(invitations.inviterId, id)))
    .returning({ id: invitations.organizationId });
  await db.delete(members).where(eq(members.userId, id));
  for (const teamId of new Set([...teams, ...invited].map((team) => team.id))) await settleSeats(teamId);
}

/** What no foreign key leads to: links that are still open, and mail in the queue. */
export async function afterUserDeleted({ id, email, emailVerified }: Leaver): Promise<void> {
  const { value } = verifications;
  await db.delete(verifications).where(or(eq(value, id), sql`strpos(${value}, ${JSON.stringify(email)}) > 0`));
  await forgetJobs({ to: email });
  // Anybody can register an address that is not theirs.
  if (emailVerified) await unsubscribe(email);
}
