import "server-only";
import { createHmac, timingSafeEqual } from "node:crypto";
import { eq } from "drizzle-orm";
import { env } from "@/config/env";
import { db } from "@/db";
import { billingAccounts, sessions, users } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { getAuth, type Session } from "@/lib/auth";
import { readCookie } from "@/lib/cookies";

const selectSession = statement((db) =>
  db
    .select({ session: sessions, user: users, ownAccountId: billingAccounts.id })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(billingAccounts, eq(billingAccounts.userId, users.id))
    .where(eq(sessions.token, param("token"))),
);

function verifiedToken(cookie: string | undefined): string | undefined {
  const [token = "", signature = ""] = new URLSearchParams(`value=${cookie ?? ""}`).get("value")?.split(".") ?? [];
  const expected = Buffer.from(createHmac("sha256", env().BETTER_AUTH_SECRET).update(token).digest("base64"));
  const given = Buffer.from(signature);
  return given.length === expected.length && timingSafeEqual(given, expected) ? token : undefined;
}

/**
 * The usual case, a signed cookie whose session needs no renewing, takes one prepared query. Better Auth decides all
 * the others: bearer tokens, and sessions that are ageing or over. Nothing is cached, so a revocation counts at once.
 */
export async function readSession(headers: Headers): Promise<(Session & { ownAccountId?: string | null }) | null> {
  const auth = getAuth();
  const { authCookies, sessionConfig } = await auth.$context;
  const token =
    !headers.has("authorization") && verifiedToken(readCookie(headers.get("cookie"), authCookies.sessionToken.name));
  // Drizzle's own error would quote the token.
  const [found] = token
    ? await selectSession(db, { token }).catch((error) => Promise.reject(error.cause ?? error))
    : [];
  const freshFor = (sessionConfig.expiresIn - sessionConfig.updateAge) * 1000;
  return found && +found.session.expiresAt - Date.now() > freshFor ? found : auth.api.getSession({ headers });
}
