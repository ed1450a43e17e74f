import "server-only";
import { and, eq, gt, sql } from "drizzle-orm";
import { SEATS } from "@/config/catalog";
import { db, transaction } from "@/db";
import { invitations, members } from "@/db/schema";
import { accountOf, type Billing, BillingError, billingFor } from "@/payment";
import { endUnbackedInvitations } from "./invitations";

/**
 * Each member and each open invitation holds a seat. Better Auth writes its rows in no transaction of ours, so a seat
 * is first held for a minute, and kept by `settleSeats` once its row exists. A failure in between frees it by itself.
 */
const HOLD_MS = 60_000;
const resource = SEATS;

const memberSeat = (userId: string): string => `member:${userId}`;
const invitationSeat = (email: string): string => `invitation:${email}`;
const held = (): { metadata: { held: true }; expiresAt: Date } => ({
  metadata: { held: true },
  expiresAt: new Date(Date.now() + HOLD_MS),
});

async function billingOfTeam(organizationId: string): Promise<Billing> {
  return billingFor(await accountOf({ organizationId }));
}

export async function holdInvitationSeat(organizationId: string, email: string): Promise<void> {
  await settleSeats(organizationId);
  await (await billingOfTeam(organizationId)).claimResource({ resource, name: invitationSeat(email), ...held() });
}

/** Hands the invitation's seat to the member. If seats have fallen since, this throws and the invitation stands. */
export async function holdMemberSeat(organizationId: string, email: string, userId: string): Promise<void> {
  const billing = await billingOfTeam(organizationId);
  await transaction(async (tx) => {
    await billing.releaseResource({ resource, name: invitationSeat(email), tx });
    await billing.claimResource({ resource, name: memberSeat(userId), tx, ...held() });
  });
}

/** Each seat that the team's rows call for, with when it frees itself. */
async function seatsWanted(organizationId: string): Promise<Map<string, Date | undefined>> {
  const open = and(eq(invitations.status, "pending"), gt(invitations.expiresAt, sql`now()`));
  const invited = await db
    .select()
    .from(invitations)
    .where(and(eq(invitations.organizationId, organizationId), open));
  const joined = await db.select().from(members).where(eq(members.organizationId, organizationId));
  return new Map([
    ...joined.map(({ userId }) => [memberSeat(userId), undefined] as const),
    ...invited.map(({ email, expiresAt }) => [invitationSeat(email), expiresAt] as const),
  ]);
}

/** Brings the invitations in line with the members, and the claims with both. It is safe at any time. */
export async function settleSeats(organizationId: string): Promise<void> {
  await endUnbackedInvitations(organizationId);
  const billing = await billingOfTeam(organizationId);
  // Claims first: one that is no longer merely held had its row by then.
  const claims = new Map((await billing.listResourceClaims(resource)).map((claim) => [claim.name, claim]));
  const wanted = await seatsWanted(organizationId);

  for (const { name, metadata } of claims.values()) {
    if (name && /^(member|invitation):/.test(name) && !metadata.held && !wanted.has(name))
      await billing.releaseResource({ resource, name });
  }
  for (const [name, expiresAt] of wanted) {
    const claim = claims.get(name);
    if (claim && !claim.metadata.held && claim.expiresAt === (expiresAt?.toISOString() ?? null)) continue;
    await billing.claimResource({ resource, name, expiresAt, metadata: {} }).catch((error) => {
      if (!(error instanceof BillingError && error.code === "limit_reached")) throw error;
    });
  }
}
