import "server-only";
import { and, desc, eq, gt, sql } from "drizzle-orm";
import { db } from "@/db";
import { logins, passkeys, sessions } from "@/db/schema";
import { AppError } from "@/lib/errors";

export interface Security {
  hasPassword: boolean;
  /** `provider` is `credential` for a password. */
  logins: { id: string; provider: string; providerUserId: string; createdAt: Date }[];
  passkeys: { id: string; name: string | null; createdAt: Date }[];
  sessions: { id: string; ipAddress: string | null; userAgent: string | null; createdAt: Date }[];
}

/** The ways into an account, without their secrets. Better Auth's own list of sessions would hand out their tokens. */
export async function securityOf(userId: string): Promise<Security> {
  const { id, ipAddress, userAgent, createdAt } = sessions;
  const own = await db
    .select({
      id: logins.id,
      provider: logins.providerId,
      providerUserId: logins.accountId,
      createdAt: logins.createdAt,
    })
    .from(logins)
    .where(eq(logins.userId, userId));
  return {
    hasPassword: own.some(({ provider }) => provider === "credential"),
    logins: own,
    passkeys: await db
      .select({ id: passkeys.id, name: passkeys.name, createdAt: passkeys.createdAt })
      .from(passkeys)
      .where(eq(passkeys.userId, userId))
      .orderBy(passkeys.createdAt),
    sessions: await db
      .select({ id, ipAddress, userAgent, createdAt })
      .from(sessions)
      .where(and(eq(sessions.userId, userId), gt(sessions.expiresAt, sql`now()`)))
      .orderBy(desc(createdAt)),
  };
}

export async function revokeSession(userId: string, sessionId: string): Promise<void> {
  const { rowCount } = await db.delete(sessions).where(and(eq(sessions.id, sessionId), eq(sessions.userId, userId)));
  if (!rowCount) throw new AppError("not_found");
}
