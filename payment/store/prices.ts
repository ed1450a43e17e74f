import { and, eq, or, type SQL, sql } from "drizzle-orm";
import type { Price } from "@/config/catalog";
import { idsOf } from "@/config/define-catalog";
import { db, type Executor } from "@/db";
import type { SaleTerms } from "@/db/rows";
import { providerPrices } from "@/db/schema";
import { param, statement } from "@/db/statement";
import { BillingError } from "../model/errors";
import type { Item } from "../model/facts";
import { type Provider, requireSettings } from "../providers/registry";
import { fingerprintOf, priceFromFingerprint, pricesIn, saleTerms, termsAt } from "../rules/terms";
import { presentEdition, readEditions } from "./editions";

/** Under `<provider>-trial` are the twins that start with a trial. Pinned ids are the real provider's, which the simulator does not have. */
export function pinnedId({ name, mode }: Provider, price: Price, trialDays: number): string | undefined {
  if (mode === "local") return undefined;
  const first = (key: string): string | undefined => idsOf(price.providerIds?.[key], mode)[0];
  return (trialDays > 0 ? first(`${name}-trial`) : undefined) ?? first(name);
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

const selectPublished = statement((db) =>
  db
    .select()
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

export interface Match<Sold> {
  item: Sold;
  price: Price;
  terms: SaleTerms;
}

/**
 * The first item that is or ever was one of our prices, with the terms that it had at `at`, or last had. The plan comes
 * from here, and never from metadata.
 */
export async function matchItem<Sold extends Pick<Item, "priceId" | "productId">>(
  executor: Executor,
  provider: string,
  items: readonly Sold[],
  at?: Date,
): Promise<Match<Sold> | undefined> {
  const priceIds = items.map((item) => item.priceId);
  const productIds = items.flatMap((item) => item.productId ?? []);
  const [published, editions] = await Promise.all([
    selectPublished(executor, { provider, priceIds, productIds }),
    readEditions(executor),
  ]);
  for (const item of items) {
    const row = published.find(({ priceId }) => priceId === item.priceId);
    const isPinned = ({ providerIds }: Price): boolean =>
      [provider, `${provider}-trial`].some((key) => idsOf(providerIds?.[key]).includes(item.priceId));
    const isPublished = (price: Price): boolean =>
      row
        ? row.slug === price.slug && row.terms === fingerprintOf(price)
        : isOpenAmount(price) &&
          published.some(({ slug, productId }) => slug === price.slug && productId === item.productId);
    const terms = termsAt(editions, at, (edition) => {
      const prices = pricesIn(edition);
      return prices.find(isPinned) ?? prices.find(isPublished);
    });
    if (terms) return { item, price: terms.price, terms };
    if (!row) continue;
    const first = editions[0] ?? presentEdition();
    const price = priceFromFingerprint(
      row.slug,
      row.terms,
      pricesIn(first).find(({ slug }) => slug === row.slug),
    );
    return { item, price, terms: saleTerms(first, price) };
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
    .where(and(publishedAs(provider, price, trial), eq(providerPrices.terms, fingerprintOf(price))));
  if (!row) throw new BillingError("not_published");
  return row.priceId;
}
