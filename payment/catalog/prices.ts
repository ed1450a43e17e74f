import { and, eq, or, sql } from "drizzle-orm";
import { findPrice, getPrice, type Price, priceSlugs } from "@/config/catalog";
import { db, type Executor } from "@/db";
import { providerPrices } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { BillingError } from "../errors";
import type { Item } from "../facts";
import type { Provider } from "../provider";

export function pinnedIds(price: Price, provider: string): string[] {
  return [price.providerIds?.[provider] ?? []].flat();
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
export async function matchItem(
  executor: Executor,
  provider: string,
  items: readonly Item[],
): Promise<{ item: Item; price: Price } | undefined> {
  const priceIds = items.map((item) => item.priceId);
  const productIds = items.flatMap((item) => item.productId ?? []);
  const published = await selectPublished(executor, { provider, priceIds, productIds });

  for (const item of items) {
    const price =
      priceSlugs.map(getPrice).find((candidate) => pinnedIds(candidate, provider).includes(item.priceId)) ??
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
  return price?.type === "one-time" && price.payWhatYouWant !== undefined;
}

/** The provider's id to sell a price by. One that was published with other terms is refused: we charge what we show. */
export async function idToSell(provider: Provider, price: Price): Promise<string> {
  // Pinned ids are the real provider's, which the simulator does not have.
  const [pinned] = provider.mode === "local" ? [] : pinnedIds(price, provider.name);
  if (pinned) return pinned;
  const [row] = await db
    .select({ priceId: providerPrices.priceId })
    .from(providerPrices)
    .where(
      and(
        eq(providerPrices.provider, provider.name),
        eq(providerPrices.mode, provider.mode),
        eq(providerPrices.slug, price.slug),
        eq(providerPrices.terms, termsOf(price)),
        eq(providerPrices.current, true),
      ),
    );
  if (!row) throw new BillingError("not_published");
  return row.priceId;
}
