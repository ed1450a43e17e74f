import "server-only";
import { and, asc, desc, eq, gt, sql } from "drizzle-orm";
import { db, transaction } from "@/db";
import { invitations, members, organizations, users } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { AppError } from "@/lib/errors";
import type { Role, Team } from "@/lib/workspace";
import { senderHasRight } from "./invitations";
import { settleSeats } from "./seats";

export interface MemberView {
  id: string;
  userId: string;
  name: string;
  email: string;
  role: Role;
}

export interface InvitationView {
  id: string;
  email: string;
  role: Role;
  expiresAt: string;
  expired: boolean;
}

const selectTeams = statement((db) =>
  db
    .select({ id: organizations.id, name: organizations.name, role: members.role })
    .from(members)
    .innerJoin(organizations, eq(organizations.id, members.organizationId))
    .where(eq(members.userId, param("userId")))
    .orderBy(asc(members.createdAt)),
);

export function teamsOf(userId: string): Promise<(Team & { role: Role })[]> {
  return selectTeams(db, { userId });
}

/** In the order in which they get seats: owners, and then by who joined first. */
export function listMembers(teamId: string): Promise<MemberView[]> {
  return db
    .select({ id: members.id, userId: users.id, name: users.name, email: users.email, role: members.role })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.organizationId, teamId))
    .orderBy(desc(eq(members.role, "owner")), asc(members.createdAt), asc(members.id));
}

export async function listInvitations(teamId: string): Promise<InvitationView[]> {
  const rows = await db
    .selectDistinctOn([invitations.email])
    .from(invitations)
    .where(eq(invitations.organizationId, teamId))
    .orderBy(invitations.email, desc(invitations.createdAt));
  return rows
    .filter(({ status }) => status === "pending")
    .map(({ id, email, role, expiresAt }) => ({
      id,
      email,
      role,
      expiresAt: expiresAt.toISOString(),
      expired: +expiresAt <= Date.now(),
    }));
}

export async function findOpenInvitation(id: string): Promise<{ email: string; role: Role; team: string } | undefined> {
  if (!/^\w{1,100}$/.test(id)) return undefined;
  const [row] = await db
    .select({ email: invitations.email, role: invitations.role, team: organizations.name })
    .from(invitations)
    .innerJoin(organizations, eq(organizations.id, invitations.organizationId))
    .where(
      and(
        eq(invitations.id, id),
        eq(invitations.status, "pending"),
        gt(invitations.expiresAt, sql`now()`),
        senderHasRight,
      ),
    );
  return row;
}

/** Makes a member the owner, and the owner an admin: both or neither. */
export async function transferTeam(teamId: string, ownerUserId: string, memberId: string): Promise<void> {
  const inTeam = eq(members.organizationId, teamId);
  await transaction(async (tx) => {
    const stepped = await tx
      .update(members)
      .set({ role: "admin" })
      .where(and(inTeam, eq(members.userId, ownerUserId), eq(members.role, "owner")))
      .returning();
    if (stepped.length === 0) throw new AppError("forbidden");
    const raised = await tx
      .update(members)
      .set({ role: "owner" })
      .where(and(inTeam, eq(members.id, memberId)))
      .returning();
    if (raised.length === 0) throw new AppError("not_found");
  });
  await settleSeats(teamId);
}
