import "server-only";
import { createHmac, timingSafeEqual } from "node:crypto";
import { eq } from "drizzle-orm";
import { env } from "@/config/env";
import { db } from "@/db";
import { billingAccounts, sessions, users } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { readCookie } from "@/lib/cookies";
import { clientAddress } from "@/lib/http/client-address";
import { activeParts } from "@/lib/parts";
import type { WorkspaceKey } from "@/lib/parts/part";
import { IMPERSONATION_SECONDS } from "./impersonation";
import { getAuth, type Session } from "./index";

export interface SessionCaller extends Session {
  via: "cookie" | "bearer";
  ownAccountId: string | null;
}

export type Caller = SessionCaller | { via: "key"; key: WorkspaceKey } | { via: "nobody" };

const NOBODY: Caller = { via: "nobody" };

const selectSession = statement((db) =>
  db
    .select({ session: sessions, user: users, ownAccountId: billingAccounts.id })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(billingAccounts, eq(billingAccounts.userId, users.id))
    .where(eq(sessions.token, param("token"))),
);

/**
 * The one answer to who is calling, which every guard and rate limit goes by. A bearer token decides alone, even a wrong
 * one beside a good cookie. Nothing is cached, so a revocation counts at once.
 */
export async function callerOf(headers: Headers): Promise<Caller> {
  const bearer = /^bearer\s+(.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (!bearer) {
    const { name } = (await getAuth().$context).authCookies.sessionToken;
    return sessionCaller("cookie", verifiedToken(readCookie(headers.get("cookie"), name)), headers);
  }
  for (const part of activeParts()) {
    const key = await part.findKey?.(bearer);
    if (key) return { via: "key", key };
  }
  // Signing in answers with the token in its body, and with the signed token in a header. Clients send either.
  return sessionCaller("bearer", bearer.includes(".") ? verifiedToken(bearer) : bearer, headers);
}

/** Anybody can register an address that is not theirs, so the role counts only once it is verified. */
export function isAdmin({ role, emailVerified }: Session["user"]): boolean {
  return role === "admin" && emailVerified;
}

/** The request's headers for Better Auth, with no other session and no other client address than we have found. */
export async function headersForAuth(original: Headers, caller: Caller): Promise<Headers> {
  const { name } = (await getAuth().$context).authCookies.sessionToken;
  const headers = new Headers(original);
  headers.set("x-forwarded-for", clientAddress(original));
  headers.delete("authorization");
  if (caller.via === "bearer") headers.set("authorization", `Bearer ${caller.session.token}`);
  // It checks the origin only of a request with cookies, so the header neither comes nor goes.
  const others = original
    .get("cookie")
    ?.split(";")
    .filter((pair) => !pair.includes(name));
  const own = caller.via === "cookie" ? `${caller.session.token}.${signatureOf(caller.session.token)}` : "";
  if (others) headers.set("cookie", [...others, ` ${name}=${encodeURIComponent(own)}`].join(";"));
  return headers;
}

function signatureOf(token: string): string {
  return createHmac("sha256", env().BETTER_AUTH_SECRET).update(token).digest("base64");
}

function verifiedToken(signed = ""): string | undefined {
  const decoded = new URLSearchParams(`value=${signed.replaceAll("+", "%2B")}`).get("value");
  const [token = "", signature = ""] = decoded?.split(".") ?? [];
  const [given, expected] = [Buffer.from(signature), Buffer.from(signatureOf(token))];
  return given.length === expected.length && timingSafeEqual(given, expected) ? token : undefined;
}

async function sessionCaller(via: SessionCaller["via"], token: string | undefined, headers: Headers): Promise<Caller> {
  // Drizzle's own error would quote the token.
  const [found] = token
    ? await selectSession(db, { token }).catch((error) => Promise.reject(error.cause ?? error))
    : [];
  if (!found || found.user.banned || +found.session.expiresAt <= Date.now()) return NOBODY;
  const caller = { via, ...found };
  const { impersonatedBy, createdAt, expiresAt } = found.session;
  if (impersonatedBy) return (await mayImpersonate(impersonatedBy, createdAt)) ? caller : NOBODY;

  const auth = getAuth();
  const { expiresIn, updateAge } = (await auth.$context).sessionConfig;
  // Reading an ageing session through Better Auth renews it.
  if (+expiresAt - Date.now() <= (expiresIn - updateAge) * 1000)
    await auth.api.getSession({ headers: await headersForAuth(headers, caller) });
  return caller;
}

/** Counted from its start, since Better Auth would renew it like any other session. It also ends with the admin's role. */
async function mayImpersonate(adminId: string, since: Date): Promise<boolean> {
  const [admin] = await db.select().from(users).where(eq(users.id, adminId));
  return admin !== undefined && isAdmin(admin) && !admin.banned && Date.now() - +since < IMPERSONATION_SECONDS * 1000;
}
