import "server-only";
import { hash, randomBytes } from "node:crypto";
import { and, asc, eq } from "drizzle-orm";
import { asLimit } from "@/config/catalog";
import { db, transaction } from "@/db";
import { createId } from "@/db/ids";
import { apiKeys, billingAccounts, users } from "@/db/schema";
import { type Billing, billingFor } from "@/payment";
import { AppError } from "./errors";

const resource = asLimit("api-keys");
const PREFIX = "api_";

export interface ApiKey {
  id: string;
  name: string;
  lastFour: string;
  createdAt: Date;
}

export function listApiKeys(accountId: string): Promise<ApiKey[]> {
  const { id, name, lastFour, createdAt } = apiKeys;
  return db
    .select({ id, name, lastFour, createdAt })
    .from(apiKeys)
    .where(eq(apiKeys.accountId, accountId))
    .orderBy(asc(createdAt));
}

/** The only time that the key can be read. */
export function createApiKey(billing: Billing, name: string): Promise<{ key: string }> {
  const [id, key] = [createId("key"), `${PREFIX}${randomBytes(24).toString("hex")}`];
  return transaction(async (tx) => {
    await billing.claimResource({ resource, name: id, tx });
    await tx
      .insert(apiKeys)
      .values({ id, accountId: billing.accountId, name, hash: hash("sha256", key), lastFour: key.slice(-4) });
    return { key };
  });
}

export function revokeApiKey(accountId: string, id: string): Promise<{ id: string }> {
  return transaction(async (tx) => {
    await billingFor(accountId).releaseResource({ resource, name: id, tx });
    const { rowCount } = await tx.delete(apiKeys).where(and(eq(apiKeys.accountId, accountId), eq(apiKeys.id, id)));
    if (!rowCount) throw new AppError("not_found");
    return { id };
  });
}

export async function revokeAllApiKeys(accountId: string): Promise<void> {
  for (const { id } of await listApiKeys(accountId)) await revokeApiKey(accountId, id);
}

/** A banned user's own keys stop with them. */
export async function findApiKey(key: string): Promise<{ id: string; accountId: string } | undefined> {
  if (!key.startsWith(PREFIX)) return undefined;
  const [row] = await db
    .select({ id: apiKeys.id, accountId: apiKeys.accountId, banned: users.banned })
    .from(apiKeys)
    .innerJoin(billingAccounts, eq(billingAccounts.id, apiKeys.accountId))
    .leftJoin(users, eq(users.id, billingAccounts.userId))
    .where(eq(apiKeys.hash, hash("sha256", key)));
  return row?.banned ? undefined : row;
}
