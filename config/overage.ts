import type { Allowance, CatalogConfig, Overage } from "./define-catalog";

export function tiersOf(overage: Overage): Exclude<Overage, number> {
  return typeof overage === "number" ? [{ micros: overage }] : overage;
}

/** What a month's use costs beyond its allowance, in millionths. Each unit costs what its own tier does. */
export function overageCost(used: number, { included, overage }: Allowance): number {
  if (included === "unlimited" || overage === undefined) return 0;
  let [cost, from] = [0, 0];
  for (const { upTo = Number.POSITIVE_INFINITY, micros } of tiersOf(overage)) {
    cost += Math.max(0, Math.min(used - included, upTo) - from) * micros;
    from = upTo;
  }
  return cost;
}

/** The most that an account may choose, in minor units. In millionths, it is still an exact number in every currency. */
export const HIGHEST_CEILING = 1e9;

export function sellsOverage({ plans }: CatalogConfig): boolean {
  return Object.values(plans).some(({ usage = {} }) => Object.values(usage).some((allowance) => allowance?.overage));
}

/** In minor units. The built-in one follows the prices, since no fixed number suits both dollars and yen. */
export function defaultCeiling({ overageCeiling, prices }: CatalogConfig): number | "unlimited" {
  const monthly = Object.values(prices).map((price) =>
    price.type === "subscription" ? price.amount / (price.interval === "year" ? 12 : 1) : 0,
  );
  return overageCeiling ?? Math.round(10 * Math.max(0, ...monthly));
}
