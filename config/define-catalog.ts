/** The shape of `plans.ts`. Amounts are integer minor units: cents for USD, yen for JPY. */

export type Interval = "month" | "year";

export interface PlanConfig<Feature extends string = string, Limit extends string = string> {
  features: readonly Feature[];
  limits: Readonly<Record<Limit, number | "unlimited">>;
  /** Granted for each paid month, also on a yearly price. Per seat on a per-seat plan. */
  monthlyCredits?: number;
  /** The price is for one seat, and the limit `seats` is the number bought. Its value here is the least that is sold. */
  perSeat?: boolean;
  trialDays?: number;
  /** Stands out on the pricing page. */
  highlighted?: boolean;
}

interface PriceBase {
  amount: number;
  /** Ids of prices made by hand, by provider. In a list the first is sold and the rest stay mapped. */
  providerIds?: Readonly<Record<string, string | readonly string[]>>;
  /** No longer sold, but still honoured for those who bought it. */
  archived?: boolean;
}

export interface SubscriptionPriceConfig<Plan extends string = string> extends PriceBase {
  type: "subscription";
  plan: Plan;
  interval: Interval;
}

export interface OneTimePriceConfig<Plan extends string = string> extends PriceBase {
  type: "one-time";
  /** Granted for life. */
  plan?: Plan;
  credits?: number;
  /** The buyer chooses within these bounds, and `amount` is the suggestion. */
  payWhatYouWant?: { minimum: number; maximum: number };
}

export type PriceConfig<Plan extends string = string> = SubscriptionPriceConfig<Plan> | OneTimePriceConfig<Plan>;

export interface CatalogConfig<
  Feature extends string = string,
  Limit extends string = string,
  Plan extends string = string,
  Price extends string = string,
> {
  /** ISO 4217, such as "USD". */
  currency: string;
  features: readonly Feature[];
  limits: readonly Limit[];
  /** From lowest to highest. The first is what an account has without paying. */
  plans: Readonly<Record<Plan, PlanConfig<NoInfer<Feature>, NoInfer<Limit>>>>;
  prices: Readonly<Record<Price, PriceConfig<NoInfer<Plan>>>>;
}

/** Infers the slugs, so that a misspelt one is a compile error. */
export function defineCatalog<Feature extends string, Limit extends string, Plan extends string, Price extends string>(
  catalog: CatalogConfig<Feature, Limit, Plan, Price>,
): CatalogConfig<Feature, Limit, Plan, Price> {
  return catalog;
}
