import "server-only";
import { and, eq, type SQL } from "drizzle-orm";
import { getPlan, listPrices, type Price } from "@/config/catalog";
import { db, transaction } from "@/db";
import { providerPrices } from "@/db/schema";
import type { PublishedPrice } from "../adapter";
import { keyOf } from "../apply/context";
import { BillingError } from "../errors";
import { openProvider, type Provider } from "../provider";
import { wakeEvents } from "../webhooks/process";
import { productOf } from "./names";
import { pinnedIds, termsOf } from "./prices";

export interface PublishStep {
  slug: string;
  action: "create" | "reprice" | "unchanged" | "pinned";
  /** Null in a preview of a price that is still to be made. */
  priceId: string | null;
}

function rowsOf(provider: Provider, price: Price): SQL | undefined {
  return and(
    eq(providerPrices.provider, provider.name),
    eq(providerPrices.mode, provider.mode),
    eq(providerPrices.slug, price.slug),
  );
}

/** Makes the catalog's prices at a provider and stores their ids. Without `apply` it only says what it would do. */
export async function publishCatalog(options: { provider: string; apply: boolean }): Promise<PublishStep[]> {
  const provider = await openProvider(options.provider);
  const steps: PublishStep[] = [];
  for (const price of listPrices()) steps.push(await publishOne(provider, price, options.apply));
  return steps;
}

async function publishOne(provider: Provider, price: Price, apply: boolean): Promise<PublishStep> {
  const { slug } = price;
  const [pinned] = provider.mode === "local" ? [] : pinnedIds(price, provider.name);
  if (pinned) return { slug, action: "pinned", priceId: pinned };

  const [stored] = await db
    .select()
    .from(providerPrices)
    .where(and(rowsOf(provider, price), eq(providerPrices.current, true)));
  const action = !stored ? "create" : stored.terms === termsOf(price) ? "unchanged" : "reprice";
  if (!apply) return { slug, action, priceId: action === "unchanged" ? (stored?.priceId ?? null) : null };

  // Also when nothing has changed here: the product may have been renamed, or the provider's test data wiped.
  if (!provider.adapter.publishPrice) throw new BillingError("unsupported");
  const plan = price.type === "subscription" ? getPlan(price.plan) : undefined;
  const published = await provider.adapter.publishPrice({
    slug,
    product: await productOf(price),
    amount: price.amount,
    currency: price.currency,
    interval: price.type === "subscription" ? price.interval : null,
    perSeat: plan?.perSeat ?? false,
  });
  if (published.priceId === stored?.priceId && action === "unchanged")
    return { slug, action, priceId: published.priceId };
  await storePrice(provider, price, published);
  return { slug, action: action === "reprice" ? action : "create", priceId: published.priceId };
}

async function storePrice(provider: Provider, price: Price, { priceId, productId }: PublishedPrice): Promise<void> {
  const row = { mode: provider.mode, productId, slug: price.slug, terms: termsOf(price), current: true };
  await transaction(async (tx) => {
    await tx.update(providerPrices).set({ current: false }).where(rowsOf(provider, price));
    await tx
      .insert(providerPrices)
      .values({ provider: provider.name, priceId, ...row })
      .onConflictDoUpdate({ target: [providerPrices.provider, providerPrices.priceId], set: row });
  });
  await wakeEvents(provider, [keyOf("price", priceId)]);
}
