import "server-only";
import { and, eq } from "drizzle-orm";
import { findPrice, listPrices } from "@/config/catalog";
import { db } from "@/db";
import { providerPrices } from "@/db/schema";
import type { ListedPrice, WebhookEndpoint } from "../model/adapter";
import { method, openProvider } from "../providers/registry";
import { publishCatalog } from "./publish";

/** What a provider has, as against what we think it has. */

export async function listProviderPrices(name: string): Promise<ListedPrice[]> {
  return method(await openProvider(name), "listPrices")();
}

/** Null where the adapter cannot ask. */
export async function listProviderEndpoints(name: string): Promise<WebhookEndpoint[] | null> {
  return (await openProvider(name)).adapter.listEndpoints?.() ?? null;
}

/** The slugs that would be sold by an id which the provider lacks, or has with other terms. Null where it cannot be asked. */
export async function findCatalogDrift(name: string): Promise<string[] | null> {
  const listed = await (await openProvider(name)).adapter.listPrices?.();
  if (!listed) return null;
  const steps = await publishCatalog({ provider: name, apply: false });
  const agrees = ({ slug, priceId }: (typeof steps)[number]): boolean => {
    const [ours, theirs] = [findPrice(slug), listed.find((price) => price.priceId === priceId)];
    const interval = ours?.type === "subscription" ? ours.interval : null;
    return (
      theirs !== undefined &&
      theirs.amount === ours?.amount &&
      theirs.currency === ours.currency &&
      theirs.interval === interval
    );
  };
  return steps.filter((step) => step.priceId && !agrees(step)).map(({ slug }) => slug);
}

/** Takes off sale the prices that we published and no longer sell. They stay mapped, for their subscribers. */
export async function archiveOldPrices(name: string, apply: boolean): Promise<{ slug: string; priceId: string }[]> {
  const provider = await openProvider(name);
  const archive = method(provider, "archivePrice");
  const onSale = new Set((await listProviderPrices(name)).map(({ priceId }) => priceId));
  const sold = new Set<string>(listPrices().map(({ slug }) => slug));
  const isOurs = and(eq(providerPrices.provider, name), eq(providerPrices.mode, provider.mode));
  const published = await db.select().from(providerPrices).where(isOurs);
  const old = published.filter(({ slug, priceId, current }) => onSale.has(priceId) && !(current && sold.has(slug)));
  for (const { priceId } of apply ? old : []) {
    await db
      .update(providerPrices)
      .set({ current: false })
      .where(and(isOurs, eq(providerPrices.priceId, priceId)));
    await archive(priceId);
  }
  return old.map(({ slug, priceId }) => ({ slug, priceId }));
}
