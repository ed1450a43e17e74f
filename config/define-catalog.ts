/** The shape of `plans.ts`. Amounts are integer minor units: cents for USD, yen for JPY. */

export type Interval = "month" | "year";

/** The price of one unit in millionths of the currency's major unit: 2000 is $0.002. The last tier has no `upTo`. */
export type Overage = number | readonly { upTo?: number; micros: number }[];

export interface Allowance {
  /** Units for each month. */
  included: number | "unlimited";
  /** Without it, use stops at `included`. Tiers count from the first unit beyond it. */
  overage?: Overage;
}

export interface PlanConfig<
  Feature extends string = string,
  Limit extends string = string,
  Meter extends string = string,
> {
  features: readonly Feature[];
  limits: Readonly<Record<Limit, number | "unlimited">>;
  /** Granted for each paid month, also on a yearly price. Per seat on a per-seat plan. */
  monthlyCredits?: number;
  /** How many more months a month's credits last. 0 is no rollover. Without it, they never expire. */
  rolloverMonths?: number;
  /** A meter that is left out allows nothing. */
  usage?: Readonly<Partial<Record<Meter, Allowance>>>;
  /** The price is for one seat, and the limit `seats` is the number bought. Its value here is the least that is sold. */
  perSeat?: boolean;
  trialDays?: number;
  /** Stands out on the pricing page. */
  highlighted?: boolean;
}

type Ids = string | readonly string[];
/** A provider's test mode has other ids than its live mode. */
export type PinnedIds = Ids | { test?: Ids; live?: Ids };

interface PriceBase {
  amount: number;
  /** Ids of prices made by hand, by provider. In a list the first is sold and the rest stay mapped. */
  providerIds?: Readonly<Record<string, PinnedIds>>;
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
  creditsExpireInDays?: number;
  /** What was paid for these one-time prices is taken off this one. */
  creditFrom?: readonly string[];
  /** Each purchase gets a licence key, for this many machines at once. */
  licence?: { activations: number };
  /** The buyer chooses within these bounds, and `amount` is the suggestion. */
  payWhatYouWant?: { minimum: number; maximum: number };
}

export type PriceConfig<Plan extends string = string> = SubscriptionPriceConfig<Plan> | OneTimePriceConfig<Plan>;

export interface CatalogConfig<
  Feature extends string = string,
  Limit extends string = string,
  Plan extends string = string,
  Price extends string = string,
  Meter extends string = string,
> {
  /** ISO 4217, such as "USD". */
  currency: string;
  features: readonly Feature[];
  limits: readonly Limit[];
  /** What is counted by the month. */
  meters?: readonly Meter[];
  /**
   * The most that a month's overage may cost an account, over all meters, until it sets an amount of its own. Without
   * it, that is ten times a month of the dearest subscription price.
   */
  overageCeiling?: number | "unlimited";
  credits?: {
    /** For each new user. */
    signUp?: { amount: number; expiresInDays?: number };
    /** A spend that takes the balance down to this sends a mail. */
    lowBalance?: number;
  };
  /** Nothing is free: the pricing page offers no free plan, and somebody who has not paid is sent there. */
  paymentRequired?: boolean;
  /** From lowest to highest. The first is what an account has without paying, unless `paymentRequired` is set. */
  plans: Readonly<Record<Plan, PlanConfig<NoInfer<Feature>, NoInfer<Limit>, NoInfer<Meter>>>>;
  prices: Readonly<Record<Price, PriceConfig<NoInfer<Plan>>>>;
}

/** The limit that counts a team's members, and that a per-seat plan's quantity sets. */
export const SEATS = "seats";

/** The ids for one mode, or without a mode all of them. */
export function idsOf(pinned: PinnedIds = [], mode?: "test" | "live"): string[] {
  if (typeof pinned === "string" || "length" in pinned) return [pinned].flat();
  return (mode ? [pinned[mode]] : [pinned.live, pinned.test]).flatMap((ids) => ids ?? []);
}

/** The engine ranks plans from the one that everybody has. Where even the first is sold, this one goes before it. */
function withUnpaidPlan(catalog: CatalogConfig): CatalogConfig {
  const [first] = Object.keys(catalog.plans);
  if (!catalog.paymentRequired || !Object.values(catalog.prices).some(({ plan }) => plan === first)) return catalog;
  const limits = Object.fromEntries(catalog.limits.map((limit) => [limit, limit === SEATS ? 1 : 0]));
  return { ...catalog, plans: { unpaid: { features: [], limits }, ...catalog.plans } };
}

/** Infers the slugs, so that a misspelt one is a compile error. */
export function defineCatalog<
  Feature extends string,
  Limit extends string,
  Plan extends string,
  Price extends string,
  Meter extends string = never,
>(catalog: CatalogConfig<Feature, Limit, Plan, Price, Meter>): CatalogConfig<Feature, Limit, Plan, Price, Meter> {
  return withUnpaidPlan(catalog) as typeof catalog;
}
