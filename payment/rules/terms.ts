import { getPlan, type Plan, type PlanSlug, type Price, planSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import type { SaleTerms } from "@/db/rows";
import type { AccountFacts } from "../model/account";
import type { Edition } from "../model/edition";

export function pricesIn({ catalog }: Edition): Price[] {
  return Object.entries(catalog.prices).map(
    ([slug, price]) => ({ ...price, slug, currency: catalog.currency }) as Price,
  );
}

/** All about a price that a provider cannot edit. When it changes, the price needs publishing again. */
export function fingerprintOf(price: Price): string {
  return [
    price.amount,
    price.currency,
    price.type === "subscription" ? `${price.plan}/${price.interval}` : "once",
  ].join(" ");
}

/** What is known of a price that was published, and then edited before editions were kept. */
export function priceFromFingerprint(slug: string, fingerprint: string, later: Price | undefined): Price {
  const [amount, currency, kind = ""] = fingerprint.split(" ");
  const [plan, interval] = kind.split("/");
  const sold = interval
    ? { type: "subscription", plan, interval }
    : { ...(later?.type === "one-time" && later), type: "one-time" };
  return { ...sold, slug, amount: Number(amount), currency } as Price;
}

export function saleTerms({ catalog, reversals }: Edition, offered: Price | null): SaleTerms {
  if (!offered) return { price: null, credits: 0, rolloverMonths: null, reversals };
  const { providerIds: _ids, archived: _archived, ...price } = offered;
  const plan = price.type === "subscription" ? catalog.plans[price.plan] : undefined;
  const credits = price.type === "subscription" ? plan?.monthlyCredits : price.credits;
  // A copy, since it is stored after this returns.
  return structuredClone({ price, credits: credits ?? 0, rolloverMonths: plan?.rolloverMonths ?? null, reversals });
}

/** The terms of the last edition up to `at` that has the price, or else of the first after it. Editions come oldest first. */
export function termsAt(
  editions: readonly Edition[],
  at: Date | undefined,
  find: (edition: Edition) => Price | undefined,
): (SaleTerms & { price: Price }) | undefined {
  const count = editions.findLastIndex(({ since }) => !at || since <= at) + 1;
  for (const edition of [...editions.slice(0, count).reverse(), ...editions.slice(count)]) {
    const price = find(edition);
    const terms = price && saleTerms(edition, price);
    if (terms?.price) return { ...terms, price: terms.price };
  }
  return undefined;
}

export const isListedPlan = (slug: string): boolean => Object.hasOwn(catalog.plans, slug);

/** A plan that the catalog has dropped, as it last was. It ranks just below the plans that were above it. */
export function retiredPlan(editions: readonly Edition[], slug: string): Plan {
  const plans = editions.findLast((edition) => Object.hasOwn(edition.catalog.plans, slug))?.catalog.plans ?? {};
  const order = Object.keys(plans);
  const above = order.slice(order.indexOf(slug) + 1).find(isListedPlan) as PlanSlug | undefined;
  const [free, last] = [getPlan(planSlugs[0]), plans[slug]];
  const tier = Math.max(1, above ? getPlan(above).tier : planSlugs.length) - 0.5;
  // A limit or a meter that is newer than the plan has the free plan's value.
  const [limits, usage] = [
    { ...free.limits, ...last?.limits },
    { ...free.usage, ...last?.usage },
  ];
  return { features: free.features, ...last, limits, usage, slug, tier } as Plan;
}

/** A plan that the account holds, whether or not the catalog still has it. */
export function planIn({ retiredPlans = [] }: Pick<AccountFacts, "retiredPlans">, slug: string): Plan {
  if (isListedPlan(slug)) return getPlan(slug as PlanSlug);
  return retiredPlans.find((plan) => plan.slug === slug) ?? retiredPlan([], slug);
}
