import "server-only";
import { getPlan, listPrices, type Price } from "@/config/catalog";
import { db, transaction } from "@/db";
import { providerPrices } from "@/db/schema";
import { wakeEvents } from "../intake/process";
import type { PriceRequest, PublishedPrice } from "../model/adapter";
import { productOf } from "../model/products";
import { openProvider, type Provider, requireSettings } from "../providers/registry";
import { fingerprintOf } from "../rules/terms";
import { keyOf } from "../store/context";
import { readEditions } from "../store/editions";
import { pinnedId, publishedAs, trialOnPrice } from "../store/prices";

export interface PublishStep {
  slug: string;
  /** Above 0 on the twin of a price that starts with a trial. */
  trialDays: number;
  action: "create" | "reprice" | "unchanged" | "pinned" | "manual";
  /** Null in a preview of a price that is still to be made. */
  priceId: string | null;
}

export interface PublishOptions {
  provider: string;
  apply: boolean;
  onStep?: (step: { slug: string }) => void;
  /** Stands in for the founder, where the provider's API cannot make a product. */
  byHand?: ((request: PriceRequest) => Promise<PublishedPrice>) | undefined;
}

/** Makes the catalog's prices at a provider and stores their ids. Without `apply` it only says what it would do. */
export async function publishCatalog(options: PublishOptions): Promise<PublishStep[]> {
  const provider = await openProvider(options.provider);
  if (options.apply) await readEditions(db);
  const steps: PublishStep[] = [];
  for (const price of listPrices()) {
    const trial = trialOnPrice(provider, trialOf(price));
    for (const trialDays of new Set([0, trial])) {
      options.onStep?.(price);
      steps.push({ slug: price.slug, trialDays, ...(await publishOne(provider, price, trialDays, options)) });
    }
  }
  return steps;
}

function trialOf(price: Price): number {
  return price.type === "subscription" ? (getPlan(price.plan).trialDays ?? 0) : 0;
}

async function publishOne(
  provider: Provider,
  price: Price,
  trialDays: number,
  { apply, byHand }: PublishOptions,
): Promise<Pick<PublishStep, "action" | "priceId">> {
  const pinned = pinnedId(provider, price, trialDays);
  if (pinned) return { action: "pinned", priceId: pinned };

  const publish = provider.adapter.publishPrice ?? (provider.mode === "local" ? byHand : undefined);
  const [stored] = await db
    .select()
    .from(providerPrices)
    .where(publishedAs(provider, price, trialDays));
  const action = !stored ? "create" : stored.terms === fingerprintOf(price) ? "unchanged" : "reprice";
  if (!publish && action !== "unchanged") return { action: "manual", priceId: null };
  if (!apply || !publish) return { action, priceId: action === "unchanged" ? (stored?.priceId ?? null) : null };

  // Also when nothing has changed here: the product may have been renamed, or the provider's test data wiped.
  const published = await publish({
    slug: price.slug,
    product: await productOf(price),
    amount: price.amount,
    currency: price.currency,
    interval: price.type === "subscription" ? price.interval : null,
    perSeat: price.type === "subscription" && getPlan(price.plan).perSeat === true,
    // What is made by hand has the plan's trial, which a checkout may skip.
    trialDays: publish === byHand && !requireSettings(provider.name).trialsOnPrices ? trialOf(price) : trialDays,
  });
  if (published.priceId === stored?.priceId && action === "unchanged") return { action, priceId: published.priceId };
  await storePrice(provider, price, trialDays, published);
  return { action: action === "reprice" ? action : "create", priceId: published.priceId };
}

async function storePrice(
  provider: Provider,
  price: Price,
  trialDays: number,
  { priceId, productId }: PublishedPrice,
): Promise<void> {
  const row = {
    mode: provider.mode,
    productId,
    slug: price.slug,
    terms: fingerprintOf(price),
    trialDays,
    current: true,
  };
  await transaction(async (tx) => {
    await tx
      .update(providerPrices)
      .set({ current: false })
      .where(publishedAs(provider, price, trialDays));
    await tx
      .insert(providerPrices)
      .values({ provider: provider.name, priceId, ...row })
      .onConflictDoUpdate({ target: [providerPrices.provider, providerPrices.priceId], set: row });
  });
  await wakeEvents(provider, [keyOf("price", priceId)]);
}
