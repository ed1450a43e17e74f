import { getProduct, listPlans, listPrices, type Plan, type Price } from "@/config/catalog";
import { site } from "@/config/site";
import { sells } from "@/config/uses";
import { offerFor } from "./offers";

const isShown = ({ type }: Price): boolean => type === "subscription" || site.features.oneTimeOffers;

/** The plans that have a card on the pricing page. A free plan has one only beside a plan that costs something. */
export function plansOnSale(): (Plan & { prices: Price[] })[] {
  return listPlans()
    .map(({ slug }) => getProduct(slug))
    .map((plan) => ({ ...plan, prices: plan.prices.filter(isShown) }))
    .filter(({ tier, prices }) => prices.length > 0 || (tier === 0 && sells("freePlan") && sells("paidPlans")));
}

/** The one-time prices that no plan's card sells. */
export function looseOffers(): (Price & { type: "one-time" })[] {
  const onCards = plansOnSale().map(({ prices }) => offerFor(prices, "month")?.slug);
  return listPrices()
    .filter((price) => price.type === "one-time")
    .filter((price) => isShown(price) && !onCards.includes(price.slug));
}
