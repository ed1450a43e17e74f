import { and, eq, or, type SQL, sql } from "drizzle-orm";
import { findPrice, getPrice, type Price, priceSlugs } from "@/config/catalog";
import { idsOf } from "@/config/define-catalog";
import { db, type Executor } from "@/db";
import { providerPrices } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { BillingError } from "../model/errors";
import type { Item } from "../model/facts";
import { type Provider, requireSettings } from "../providers/registry";

/** Under `<provider>-trial` are the twins that start with a trial, for a provider that needs them. */
function pinnedIds(price: Price, key: string): string[] {
  return idsOf(price.providerIds?.[key]);
}

/** Pinned ids are the real provider's, which the simulator does not have. */
export function pinnedId(provider: Provider, price: Price, trialDays: number): string | undefined {
  if (provider.mode === "local") return undefined;
  return (
    (trialDays > 0 ? pinnedIds(price, `${provider.name}-trial`)[0] : undefined) ?? pinnedIds(price, provider.name)[0]
  );
}

/** The trial that is part of the provider's price: none, where the provider takes it at checkout. */
export function trialOnPrice(provider: Provider, trialDays: number): number {
  return requireSettings(provider.name).trialsOnPrices ? trialDays : 0;
}

export function publishedAs(provider: Provider, price: Price, trialDays: number): SQL | undefined {
  return and(
    eq(providerPrices.provider, provider.name),
    eq(providerPrices.mode, provider.mode),
    eq(providerPrices.slug, price.slug),
    eq(providerPrices.trialDays, trialDays),
    eq(providerPrices.current, true),
  );
}

/** All about a price that a provider cannot edit. When it changes, the price needs publishing again. */
export function termsOf(price: Price): string {
  return [
    price.amount,
    price.currency,
    price.type === "subscription" ? `${price.plan}/${price.interval}` : "once",
  ].join(" ");
}

const selectPublished = statement((db) =>
  db
    .select({ priceId: providerPrices.priceId, productId: providerPrices.productId, slug: providerPrices.slug })
    .from(providerPrices)
    .where(
      and(
        eq(providerPrices.provider, param("provider")),
        or(
          eq(providerPrices.priceId, sql`any(${param("priceIds")})`),
          eq(providerPrices.productId, sql`any(${param("productIds")})`),
        ),
      ),
    ),
);

/** The first item that is one of our prices. The plan comes from here, and never from metadata. */
export async function matchItem<Sold extends Pick<Item, "priceId" | "productId">>(
  executor: Executor,
  provider: string,
  items: readonly Sold[],
): Promise<{ item: Sold; price: Price } | undefined> {
  const priceIds = items.map((item) => item.priceId);
  const productIds = items.flatMap((item) => item.productId ?? []);
  const published = await selectPublished(executor, { provider, priceIds, productIds });

  for (const item of items) {
    const price =
      priceSlugs
        .map(getPrice)
        .find((candidate) =>
          [provider, `${provider}-trial`].some((key) => pinnedIds(candidate, key).includes(item.priceId)),
        ) ??
      findPrice(published.find((row) => row.priceId === item.priceId)?.slug) ??
      published
        .filter((row) => row.productId === item.productId)
        .map((row) => findPrice(row.slug))
        .find(isOpenAmount);
    if (price) return { item, price };
  }
  return undefined;
}

function isOpenAmount(price: Price | undefined): boolean {
  return price?.type === "one-time" && (price.payWhatYouWant ?? price.creditFrom) !== undefined;
}

/** The provider's id to sell a price by. One that was published with other terms is refused: we charge what we show. */
export async function idToSell(provider: Provider, price: Price, trialDays = 0): Promise<string> {
  const trial = trialOnPrice(provider, trialDays);
  const pinned = pinnedId(provider, price, trial);
  if (pinned) return pinned;
  const [row] = await db
    .select({ priceId: providerPrices.priceId })
    .from(providerPrices)
    .where(and(publishedAs(provider, price, trial), eq(providerPrices.terms, termsOf(price))));
  if (!row) throw new BillingError("not_published");
  return row.priceId;
}
