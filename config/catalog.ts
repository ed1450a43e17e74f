import { catalog } from "@/config/plans";
import type { PlanConfig, PriceConfig } from "./define-catalog";

export type FeatureSlug = (typeof catalog.features)[number];
export type LimitSlug = (typeof catalog.limits)[number];
export type MeterSlug = NonNullable<typeof catalog.meters>[number];
export type PlanSlug = keyof typeof catalog.plans;
export type PriceSlug = keyof typeof catalog.prices;

export type Plan = PlanConfig<FeatureSlug, LimitSlug, MeterSlug> & { slug: PlanSlug; tier: number };
export type Price = PriceConfig<PlanSlug> & { slug: PriceSlug; currency: string };

export type SubscriptionPrice = Extract<Price, { type: "subscription" }>;

export const planSlugs = Object.keys(catalog.plans) as [PlanSlug, ...PlanSlug[]];
export const meterSlugs: readonly MeterSlug[] = catalog.meters ?? [];
export const priceSlugs = Object.keys(catalog.prices) as PriceSlug[];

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
