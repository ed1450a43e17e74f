import "server-only";
import { and, eq, ne, or, sql } from "drizzle-orm";
import { db } from "@/db";
import { forgetJobs } from "@/db/queue";
import { invitations, members, verifications } from "@/db/schema";
import { AppError } from "@/lib/errors";
import { parts } from "@/lib/parts";
import type { Person } from "@/lib/parts/part";
import { teamsOf } from "@/lib/teams";
import { settleSeats } from "@/lib/teams/seats";
import { accountOf, billingFor } from "@/payment";

/** Ends a workspace's billing, and only if that works, deletes its content. */
export async function closeWorkspace(accountId: string, emails: string[] = []): Promise<void> {
  await billingFor(accountId).close({ emails });
  for (const part of parts) await part.deleteData?.(accountId);
}

/** Throwing here leaves the user as they were. */
export async function beforeUserDeleted({ id, email }: Person): Promise<void> {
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
export async function afterUserDeleted({ id, email, emailVerified }: Person): Promise<void> {
  const { value } = verifications;
  await db.delete(verifications).where(or(eq(value, id), sql`strpos(${value}, ${JSON.stringify(email)}) > 0`));
  await forgetJobs({ to: email });
  for (const part of parts) await part.onUserDeleted?.({ id, email, emailVerified });
}
