/** The catalogs that setup writes, each as it is with every part kept. */

import type { CatalogConfig } from "@/config/define-catalog";

export const SHAPE_HINTS = {
  subscriptions: "A free plan and two paid ones, by the month or the year",
  seats: "A team pays for each member",
  credits: "Packs of credits, with no subscription",
  "one-time": "One payment for life",
} as const;

export type Shape = keyof typeof SHAPE_HINTS;

const common = {
  currency: "USD",
  limits: ["projects", "api-keys"],
  meters: ["api-calls"],
  credits: { lowBalance: 50 },
};
const free = { features: [], limits: { projects: 1, "api-keys": 1 }, usage: { "api-calls": { included: 50 } } };
const starter = {
  features: ["email-support"],
  limits: { projects: 5, "api-keys": 2 },
  usage: { "api-calls": { included: 5000 } },
};
const pro = {
  features: ["email-support", "export"],
  limits: { projects: 50, "api-keys": 10 },
  usage: { "api-calls": { included: 50_000 } },
};
const subscriptionPrices = {
  "starter-monthly": { type: "subscription", plan: "starter", interval: "month", amount: 900 },
  "starter-yearly": { type: "subscription", plan: "starter", interval: "year", amount: 9000 },
  "pro-monthly": { type: "subscription", plan: "pro", interval: "month", amount: 2900 },
  "pro-yearly": { type: "subscription", plan: "pro", interval: "year", amount: 29000 },
} as const;
const teamPrices = {
  "team-monthly": { type: "subscription", plan: "team", interval: "month", amount: 4900 },
  "team-yearly": { type: "subscription", plan: "team", interval: "year", amount: 49000 },
} as const;
const pack = { type: "one-time", credits: 1000, amount: 1500 } as const;

export const SHAPES: Readonly<Record<Shape, CatalogConfig>> = {
  subscriptions: {
    ...common,
    features: pro.features,
    plans: {
      free,
      starter: { ...starter, monthlyCredits: 200 },
      pro: { ...pro, monthlyCredits: 1000, highlighted: true },
    },
    prices: subscriptionPrices,
  },
  seats: {
    ...common,
    features: pro.features,
    limits: [...common.limits, "seats"],
    plans: {
      free: { ...free, limits: { ...free.limits, seats: 1 } },
      team: { ...pro, limits: { ...pro.limits, seats: 1 }, monthlyCredits: 1000, perSeat: true, highlighted: true },
    },
    prices: teamPrices,
  },
  credits: {
    ...common,
    features: ["export"],
    credits: { signUp: { amount: 100 }, lowBalance: 50 },
    plans: { free: { ...pro, features: ["export"] } },
    prices: { "credits-1000": pack, "credits-5000": { type: "one-time", credits: 5000, amount: 6000 } },
  },
  "one-time": {
    ...common,
    features: pro.features,
    plans: { free, pro: { ...pro, highlighted: true } },
    prices: { lifetime: { type: "one-time", plan: "pro", amount: 19900 }, "credits-1000": pack },
  },
};

/** `config/plans.ts` as the starter ships it. Setup compares yours with it to tell whether you have edited it. */
export const SAMPLE: CatalogConfig = {
  ...common,
  features: ["email-support", "export", "priority-support"],
  limits: ["projects", "seats", "api-keys"],
  plans: {
    free: { ...free, limits: { ...free.limits, seats: 1 } },
    starter: { ...starter, limits: { ...starter.limits, seats: 1 }, monthlyCredits: 200 },
    pro: {
      ...pro,
      limits: { ...pro.limits, seats: 1 },
      usage: { "api-calls": { included: 50_000, overage: 2000 } },
      monthlyCredits: 1000,
      highlighted: true,
    },
    team: {
      features: ["email-support", "export", "priority-support"],
      limits: { projects: "unlimited", seats: 1, "api-keys": "unlimited" },
      usage: { "api-calls": { included: 200_000, overage: [{ upTo: 800_000, micros: 1500 }, { micros: 800 }] } },
      monthlyCredits: 2000,
      perSeat: true,
      trialDays: 14,
    },
  },
  prices: {
    ...subscriptionPrices,
    ...teamPrices,
    lifetime: { type: "one-time", plan: "pro", amount: 59900, licence: { activations: 3 } },
    "credits-1000": pack,
    supporter: { type: "one-time", amount: 1000, payWhatYouWant: { minimum: 300, maximum: 50000 } },
  },
};
