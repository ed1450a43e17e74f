import "server-only";
import { and, eq, sql } from "drizzle-orm";
import { uses } from "@/config/uses";
import { db } from "@/db";
import { billingAccounts, members, organizations, sessions, users } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { accountOf } from "@/payment";

export type Role = (typeof members.$inferSelect)["role"];

export interface Team {
  id: string;
  name: string;
}

/** Where a user is working: in a team, or on their own, where they are the owner. */
export interface Workspace {
  accountId: string;
  team: Team | null;
  role: Role;
  /** How many members get a seat before this one. */
  ahead: number;
}

const selectMembership = statement((db) =>
  db
    .select({
      accountId: billingAccounts.id,
      team: { id: organizations.id, name: organizations.name },
      role: members.role,
      ahead: sql`(select count(*) from members other where other.organization_id = ${members.organizationId}
                 and (other.role <> 'owner', other.created_at, other.id)
                   < (${members.role} <> 'owner', ${members.createdAt}, ${members.id}))`.mapWith(Number),
    })
    .from(members)
    .innerJoin(organizations, eq(organizations.id, members.organizationId))
    .leftJoin(billingAccounts, eq(billingAccounts.organizationId, organizations.id))
    .where(and(eq(members.organizationId, param("teamId")), eq(members.userId, param("userId")))),
);

/** Membership is read on every request, so somebody who was removed is back in their own workspace at once. */
export async function workspaceOf(
  userId: string,
  teamId: string | null | undefined,
  ownAccountId?: string | null,
): Promise<Workspace> {
  const [row] = teamId && uses("teams") ? await selectMembership(db, { teamId, userId }) : [];
  if (!row) return { accountId: ownAccountId ?? (await accountOf({ userId })), team: null, role: "owner", ahead: 0 };
  return { ...row, accountId: row.accountId ?? (await accountOf({ organizationId: row.team.id })) };
}

/** Puts a new session into the team that its user last chose, if they are still in it. */
export async function startInLastTeam(sessionId: string): Promise<void> {
  await db
    .update(sessions)
    .set({ activeOrganizationId: sql`${members.organizationId}` })
    .from(users)
    .innerJoin(members, and(eq(members.userId, users.id), eq(members.organizationId, users.lastTeamId)))
    .where(and(eq(sessions.id, sessionId), eq(users.id, sessions.userId)));
}

export async function rememberTeam(userId: string, teamId: string | null): Promise<void> {
  await db.update(users).set({ lastTeamId: teamId }).where(eq(users.id, userId));
}
