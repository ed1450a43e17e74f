import { findPrice, getPlan } from "@/config/catalog";
import type { SubscriptionView } from "@/payment";

/** What a subscriber is on, which the catalog may have repriced or dropped since. */
export function subscribedPrice(subscription: SubscriptionView | null): SubscriptionView["oldPrice"] {
  const price = findPrice(subscription?.priceSlug);
  if (subscription?.oldPrice || price?.type !== "subscription") return subscription?.oldPrice;
  return { ...price, perSeat: getPlan(price.plan).perSeat === true };
}
