import "server-only";
import { and, asc, eq, type SQL, sql } from "drizzle-orm";
import type { LimitSlug } from "@/config/catalog";
import { db, type Executor } from "@/db";
import type { ClaimRow } from "@/db/rows";
import { resourceClaims } from "@/db/schema";
import type { Capacity, ClaimView, ResourceUsage } from "../../model/views";
import { readState } from "../../store/read-entitlements";

/** By the database's clock, not the billing clock: what a claim stands for, such as an invitation, expires in real time. */
export const isLive = sql`(${resourceClaims.expiresAt} is null or ${resourceClaims.expiresAt} > clock_timestamp())`;
export const oldestFirst = [asc(resourceClaims.createdAt), asc(resourceClaims.id)];

export function claimsOn(accountId: string, resource: LimitSlug): SQL | undefined {
  return and(eq(resourceClaims.accountId, accountId), eq(resourceClaims.resource, resource));
}

export async function countUsed(executor: Executor, accountId: string, resource: LimitSlug): Promise<number> {
  const [row] = await executor
    .select({ used: sql`coalesce(sum(${resourceClaims.quantity}), 0)`.mapWith(Number) })
    .from(resourceClaims)
    .where(and(claimsOn(accountId, resource), isLive));
  return row?.used ?? 0;
}

export function usageOf(resource: LimitSlug, used: number, capacity: Capacity): ResourceUsage {
  if (capacity === "unlimited") return { resource, used, capacity, available: capacity, excess: 0 };
  return { resource, used, capacity, available: Math.max(0, capacity - used), excess: Math.max(0, used - capacity) };
}

export async function getResourceUsage(accountId: string, resource: LimitSlug): Promise<ResourceUsage> {
  const { limits } = await readState(accountId);
  return usageOf(resource, await countUsed(db, accountId, resource), limits[resource]);
}

export function claimView({ id, name, quantity, metadata, expiresAt, createdAt }: ClaimRow): ClaimView {
  return {
    id,
    name,
    quantity,
    metadata,
    expiresAt: expiresAt?.toISOString() ?? null,
    createdAt: createdAt.toISOString(),
  };
}

/** Oldest first. When capacity has fallen below use, the oldest are the ones that it still covers. */
export async function listResourceClaims(
  accountId: string,
  resource: LimitSlug,
): Promise<(ClaimView & { covered: boolean })[]> {
  const capacity = (await readState(accountId)).limits[resource];
  const rows = await db
    .select()
    .from(resourceClaims)
    .where(and(claimsOn(accountId, resource), isLive))
    .orderBy(...oldestFirst);
  let used = 0;
  return rows.map((row) => {
    used += row.quantity;
    return { ...claimView(row), covered: capacity === "unlimited" || used <= capacity };
  });
}
