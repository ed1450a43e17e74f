import { catalog as declared } from "@/config/plans";
import { type CatalogConfig, type PlanConfig, type PriceConfig, SEATS as SEATS_SLUG } from "./define-catalog";

/** With no slugs of a kind the type would be `never`, on which code for any catalog does not compile. */
type OrNone<Slug, Kind extends string> = [Slug] extends [never] ? `config/plans.ts has no ${Kind}` : Slug;

export type FeatureSlug = OrNone<(typeof declared.features)[number], "features">;
export type LimitSlug = OrNone<(typeof declared.limits)[number], "limits">;
export type MeterSlug = OrNone<NonNullable<typeof declared.meters>[number], "meters">;
export type PlanSlug = keyof typeof declared.plans;
export type PriceSlug = OrNone<keyof typeof declared.prices, "prices">;

const catalog = declared as CatalogConfig as CatalogConfig<FeatureSlug, LimitSlug, PlanSlug, PriceSlug, MeterSlug>;

export type Plan = PlanConfig<FeatureSlug, LimitSlug, MeterSlug> & { slug: PlanSlug; tier: number };
export type Price = PriceConfig<PlanSlug> & { slug: PriceSlug; currency: string };

export type SubscriptionPrice = Extract<Price, { type: "subscription" }>;

export const planSlugs = Object.keys(catalog.plans) as [PlanSlug, ...PlanSlug[]];
export const meterSlugs: readonly MeterSlug[] = catalog.meters ?? [];
export const priceSlugs = Object.keys(catalog.prices) as PriceSlug[];

/**
 * For an optional part, which has to compile whatever the catalog holds. It names the same slug under `needs`, and so
 * never runs without it. Your own code needs none of these: write the slug, and the compiler checks it.
 */
export const asFeature = (slug: string): FeatureSlug => slug as FeatureSlug;
export const asLimit = (slug: string): LimitSlug => slug as LimitSlug;

export const SEATS = asLimit(SEATS_SLUG);

export function findMeter(slug: string): MeterSlug | undefined {
  return catalog.meters?.find((meter) => meter === slug);
}

export function isPriceSlug(value: unknown): value is PriceSlug {
  return typeof value === "string" && Object.hasOwn(catalog.prices, value);
}

export function getPlan(slug: PlanSlug): Plan {
  return { ...catalog.plans[slug], slug, tier: planSlugs.indexOf(slug) };
}

export function getPrice(slug: PriceSlug): Price {
  return { ...catalog.prices[slug], slug, currency: catalog.currency };
}

/** For a slug from outside, or from a row older than the catalog. */
export function findPrice(slug: string | undefined): Price | undefined {
  return isPriceSlug(slug) ? getPrice(slug) : undefined;
}

export function listPlans(): Plan[] {
  return planSlugs.map(getPlan);
}

/** The prices on sale. */
export function listPrices(): Price[] {
  return priceSlugs.map(getPrice).filter((price) => !price.archived);
}

/** A plan with the prices that grant it. */
export function getProduct(slug: PlanSlug): Plan & { prices: Price[] } {
  return { ...getPlan(slug), prices: listPrices().filter((price) => price.plan === slug) };
}
