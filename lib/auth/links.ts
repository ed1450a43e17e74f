import "server-only";
import { hash } from "node:crypto";
import { eq, or, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { db, transaction } from "@/db";
import { verifications } from "@/db/schema";

/** How long each mail's link works. */
export const LINK_MINUTES = { verify: 24 * 60, reset: 60, magicLink: 10 };

interface Holder {
  id: string;
  email: string;
}

const { identifier, value } = verifications;
const changeSchema = z.object({ userId: z.string(), email: z.string(), updateTo: z.string() });

const changeKey = (token: string): string => `change-link:${hash("sha256", token, "base64url")}`;
const endedKey = (userId: string): string => `links-ended:${userId}`;
const row = (key: string, userId: string): typeof verifications.$inferInsert => ({
  identifier: key,
  value: userId,
  expiresAt: new Date(Date.now() + LINK_MINUTES.verify * 60_000),
});

/** Better Auth keeps a sign-in link with its address in JSON, and a reset link with its user's id. */
const isSignInLink = (email: string): SQL => sql`strpos(${value}, ${`"email":${JSON.stringify(email)}`}) > 0`;
const isLinkOf = ({ id, email }: Holder): SQL | undefined => or(eq(value, id), isSignInLink(email));

/** Whose address a link's token would change. It does not check the signature, which Better Auth does. */
export function changeOf(token: string): Holder | undefined {
  try {
    const { userId, email } = changeSchema.parse(
      JSON.parse(Buffer.from(token.split(".")[1] ?? "", "base64url").toString()),
    );
    return { id: userId, email };
  } catch {
    return undefined;
  }
}

/** A link that changes an address is a signed token, which by itself nothing could end. So we keep a row for it. */
export async function recordChangeLink(token: string): Promise<void> {
  const holder = changeOf(token);
  if (holder) await db.insert(verifications).values(row(changeKey(token), holder.id));
}

/** A link that an earlier release sent has no row. It works until its user's links are ended. */
export async function hasChangeLinkEnded(token: string): Promise<boolean> {
  const holder = changeOf(token);
  const exists = async (key: string): Promise<boolean> => (await db.$count(verifications, eq(identifier, key))) > 0;
  return holder !== undefined && (await exists(endedKey(holder.id))) && !(await exists(changeKey(token)));
}

/** Ends a user's links to sign in, to reset the password and to change the address, and any half-finished sign-in. */
export function endLinks(holder: Holder): Promise<void> {
  return transaction(async (tx) => {
    await tx.delete(verifications).where(isLinkOf(holder));
    await tx.insert(verifications).values(row(endedKey(holder.id), holder.id));
  });
}

export async function endSignInLinks(email: string): Promise<void> {
  await db.delete(verifications).where(isSignInLink(email));
}
