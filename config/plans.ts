import { defineCatalog } from "./define-catalog";

/**
 * What you sell. Names and descriptions are under `catalog` in `messages/`.
 * After a change to a price, run `npm run billing -- publish --apply`; `npm run dev` does it for the simulator.
 */
export const catalog = defineCatalog({
  currency: "USD",
  features: ["email-support", "export", "priority-support"],
  limits: ["projects", "seats", "api-keys"],
  meters: ["api-calls"],
  credits: { lowBalance: 50 },

  plans: {
    free: {
      features: [],
      limits: { projects: 1, seats: 1, "api-keys": 1 },
      usage: { "api-calls": { included: 50 } },
    },
    starter: {
      features: ["email-support"],
      limits: { projects: 5, seats: 1, "api-keys": 2 },
      usage: { "api-calls": { included: 5000 } },
      monthlyCredits: 200,
    },
    pro: {
      features: ["email-support", "export"],
      limits: { projects: 50, seats: 1, "api-keys": 10 },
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
    "starter-monthly": { type: "subscription", plan: "starter", interval: "month", amount: 900 },
    "starter-yearly": { type: "subscription", plan: "starter", interval: "year", amount: 9000 },
    "pro-monthly": { type: "subscription", plan: "pro", interval: "month", amount: 2900 },
    "pro-yearly": { type: "subscription", plan: "pro", interval: "year", amount: 29000 },
    "team-monthly": { type: "subscription", plan: "team", interval: "month", amount: 4900 },
    "team-yearly": { type: "subscription", plan: "team", interval: "year", amount: 49000 },
    lifetime: { type: "one-time", plan: "pro", amount: 59900, licence: { activations: 3 } },
    "credits-1000": { type: "one-time", credits: 1000, amount: 1500 },
    supporter: { type: "one-time", amount: 1000, payWhatYouWant: { minimum: 300, maximum: 50000 } },
  },
});
