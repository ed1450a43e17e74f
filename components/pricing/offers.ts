import type { Interval, PriceConfig } from "@/config/define-catalog";

function priceFor<Price extends PriceConfig>(prices: Price[], interval: Interval): Price | undefined {
  return prices.find((price) => price.type === "subscription" && price.interval === interval);
}

/** What a plan's card sells under an interval. A plan without that interval still shows the price it has. */
export function offerFor<Price extends PriceConfig>(prices: Price[], interval: Interval): Price | undefined {
  return priceFor(prices, interval) ?? prices.find((price) => price.type === "subscription") ?? prices[0];
}

/** The share that paying yearly saves on every one of these plans, rounded down. Null when no plan offers the choice. */
export function yearlySaving(plans: PriceConfig[][]): number | null {
  const percents = plans.flatMap((prices) => {
    const [monthly, yearly] = [priceFor(prices, "month"), priceFor(prices, "year")];
    if (!monthly || !yearly) return [];
    const full = monthly.amount * 12;
    return full > yearly.amount ? Math.floor(((full - yearly.amount) * 100) / full) : 0;
  });
  return percents.length > 0 ? Math.min(...percents) / 100 : null;
}

export function checkoutPath(priceSlug: string): string {
  return `/checkout?${new URLSearchParams({ price: priceSlug })}`;
}

/** Everybody has a seat of their own, so one seat says nothing. */
export function isWorthShowing([limit, value]: [string, number | "unlimited"]): boolean {
  return value !== 0 && !(limit === "seats" && value === 1);
}
