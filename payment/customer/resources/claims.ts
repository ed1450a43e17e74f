import "server-only";
import { and, eq, isNull, not } from "drizzle-orm";
import type { LimitSlug } from "@/config/catalog";
import { type Executor, within } from "@/db";
import { resourceClaims } from "@/db/schema";
import { BillingError, requireCount } from "../../model/errors";
import type { ClaimView, ResourceUsage } from "../../model/views";
import { accessOf, lockEntitlements } from "../../store/read-entitlements";
import { claimsOn, claimView, countUsed, isLive, oldestFirst, usageOf } from "./usage";

interface ResourceOptions {
  resource: LimitSlug;
  /** Makes it idempotent. Without one the claim is anonymous, and goes by `quantity`. */
  name?: string | undefined;
  /** The default is 1. */
  quantity?: number | undefined;
  /** Your own transaction, so that the claim and the thing it is for are made or undone together. */
  tx?: Executor | undefined;
}

export interface ClaimOptions extends ResourceOptions {
  metadata?: ClaimView["metadata"] | undefined;
  /** It frees itself then. */
  expiresAt?: Date | undefined;
}

export type ReleaseOptions = ResourceOptions;

/** Takes some of the plan's capacity, or throws `limit_reached`. Claiming a name again only renews its details. */
export async function claimResource(
  accountId: string,
  options: ClaimOptions,
): Promise<{ claim: ClaimView; usage: ResourceUsage }> {
  const { resource, name = null, quantity = 1, metadata, expiresAt = null } = options;
  requireCount("quantity", quantity, 2 ** 31 - 1);
  return within(options.tx, async (tx) => {
    const capacity = accessOf(await lockEntitlements(tx, accountId)).limits[resource];
    await tx.delete(resourceClaims).where(and(claimsOn(accountId, resource), not(isLive)));
    const used = await countUsed(tx, accountId, resource);

    if (name !== null) {
      const [held] = await tx
        .update(resourceClaims)
        .set({ metadata, expiresAt })
        .where(and(claimsOn(accountId, resource), eq(resourceClaims.name, name)))
        .returning();
      if (held) return { claim: claimView(held), usage: usageOf(resource, used, capacity) };
    }
    if (capacity !== "unlimited" && used + quantity > capacity)
      throw new BillingError("limit_reached", { resource, capacity });
    const [row] = await tx
      .insert(resourceClaims)
      .values({ accountId, resource, name, quantity, metadata: metadata ?? {}, expiresAt })
      .returning();
    if (!row) throw new Error("The claim was not stored.");
    return { claim: claimView(row), usage: usageOf(resource, used + quantity, capacity) };
  });
}

/** Frees a named claim, or anonymous ones from the oldest on. Releasing what is not held is no error. */
export async function releaseResource(
  accountId: string,
  { resource, name, quantity = 1, tx: outer }: ReleaseOptions,
): Promise<{ released: number; usage: ResourceUsage }> {
  requireCount("quantity", quantity);
  return within(outer, async (tx) => {
    const capacity = accessOf(await lockEntitlements(tx, accountId)).limits[resource];
    const which = name === undefined ? isNull(resourceClaims.name) : eq(resourceClaims.name, name);
    let released = 0;
    for (const claim of await tx
      .select()
      .from(resourceClaims)
      .where(and(claimsOn(accountId, resource), which, isLive))
      .orderBy(...oldestFirst)) {
      const freed = name === undefined ? Math.min(claim.quantity, quantity - released) : claim.quantity;
      if (freed === 0) break;
      if (freed === claim.quantity) await tx.delete(resourceClaims).where(eq(resourceClaims.id, claim.id));
      else
        await tx
          .update(resourceClaims)
          .set({ quantity: claim.quantity - freed })
          .where(eq(resourceClaims.id, claim.id));
      released += freed;
    }
    return { released, usage: usageOf(resource, await countUsed(tx, accountId, resource), capacity) };
  });
}
