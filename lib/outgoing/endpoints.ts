import "server-only";
import { randomBytes } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { db } from "@/db";
import { createId } from "@/db/ids";
import { outgoingEndpoints } from "@/db/schema";
import { AppError } from "@/lib/errors";
import { BILLING_EVENT_TYPES } from "@/payment";
import { mayBePublic } from "./addresses";
import { refusesPrivate } from "./post";

export type Endpoint = typeof outgoingEndpoints.$inferSelect;

const newSecret = (): string => `whsec_${randomBytes(24).toString("base64")}`;

/** A filter is a type, or a family such as `payment.*`. */
export function matches(filter: string, type: string): boolean {
  return filter.endsWith("*") ? type.startsWith(filter.slice(0, -1)) : type === filter;
}

export function listEndpoints(): Promise<Endpoint[]> {
  return db.select().from(outgoingEndpoints).orderBy(outgoingEndpoints.createdAt);
}

export async function addEndpoint(address: string, events: string[]): Promise<{ id: string; secret: string }> {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) throw new AppError("invalid_input", { field: "url" });
  if (refusesPrivate() && !mayBePublic(url)) throw new AppError("private_address");
  if (!events.every((filter) => BILLING_EVENT_TYPES.some((type) => matches(filter, type))))
    throw new AppError("invalid_input", { field: "events" });
  const made = { id: createId("ep"), secret: newSecret() };
  await db.insert(outgoingEndpoints).values({ ...made, url: url.href, events });
  return made;
}

export async function rotateSecret(id: string): Promise<string> {
  const secret = newSecret();
  const { rowCount } = await db
    .update(outgoingEndpoints)
    .set({ secret, oldSecret: outgoingEndpoints.secret, rotatedAt: sql`now()` })
    .where(eq(outgoingEndpoints.id, id));
  if (!rowCount) throw new AppError("not_found");
  return secret;
}

export async function removeEndpoint(id: string): Promise<void> {
  await db.delete(outgoingEndpoints).where(eq(outgoingEndpoints.id, id));
}
