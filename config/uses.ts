import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { type CatalogConfig, type PlanConfig, type PriceConfig, SEATS } from "./define-catalog";

interface Offer extends Pick<CatalogConfig, "credits" | "paymentRequired"> {
  plans: PlanConfig[];
  prices: PriceConfig[];
}

const TOPICS = {
  freePlan: ({ paymentRequired }) => !paymentRequired,
  paidPlans: ({ plans }) => plans.length > 1,
  subscriptions: ({ prices }) => prices.some(({ type }) => type === "subscription"),
  yearly: ({ prices }) => prices.some((price) => price.type === "subscription" && price.interval === "year"),
  trials: (offer): boolean => TOPICS.subscriptions(offer) && offer.plans.some(({ trialDays }) => trialDays),
  perSeat: ({ plans }) => plans.some(({ perSeat }) => perSeat),
  licences: ({ prices }) => prices.some((price) => price.type === "one-time" && price.licence),
  monthlyCredits: ({ plans }) => plans.some(({ monthlyCredits }) => monthlyCredits),
  credits: (offer): boolean =>
    TOPICS.monthlyCredits(offer) ||
    Boolean(offer.credits?.signUp?.amount) ||
    offer.prices.some((price) => price.type === "one-time" && price.credits),
  teams: () => site.features.teams && catalog.limits.some((limit: string) => limit === SEATS),
} satisfies Record<string, (offer: Offer) => boolean>;

/** What one catalog has and another lacks. Pages leave out whatever is about a topic that is not in use. */
export type Topic = keyof typeof TOPICS;

export function isTopic(name: string): name is Topic {
  return Object.hasOwn(TOPICS, name);
}

function offerOf(counts: (price: PriceConfig) => boolean): Offer {
  const all: CatalogConfig = catalog;
  const prices = Object.values(all.prices).filter(counts);
  const plans = Object.entries(all.plans).filter(
    ([slug], tier) => tier === 0 || prices.some(({ plan }) => plan === slug),
  );
  return { ...all, prices, plans: plans.map(([, plan]) => plan) };
}

/** Whether a customer can have it. An archived price counts, since its buyers still do. */
export function uses(topic: Topic): boolean {
  return TOPICS[topic](offerOf(() => true));
}

/** Whether the pricing page offers it today. */
export function sells(topic: Topic): boolean {
  return TOPICS[topic](
    offerOf(({ archived, type }) => !archived && (type === "subscription" || site.features.oneTimeOffers)),
  );
}
