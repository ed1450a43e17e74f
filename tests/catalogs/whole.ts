const OFF = [
  "projects",
  "ai",
  "api",
  "export",
  "blog",
  "docs",
  "changelog",
  "newsletter",
  "alerts",
  "outgoing",
  "paddle",
];

/**
 * Catalogs as founders bring them. Each is built, and `buy` is bought in a browser. `site` has their edits to the site
 * config, `gone` what must answer 404, and `notes` what the terminal must say, once.
 */
export const WHOLE = {
  "two-plans": {
    catalog: {
      currency: "USD",
      features: ["reminders"],
      limits: ["invoices"],
      plans: {
        hobby: { features: [], limits: { invoices: 3 } },
        business: { features: ["reminders"], limits: { invoices: "unlimited" }, highlighted: true },
      },
      prices: { "business-monthly": { type: "subscription", plan: "business", interval: "month", amount: 1900 } },
    },
    site: { name: "Invoicely", accentColor: "#059669" },
    buy: { link: "Choose Business", paid: "$19", shows: "Business" },
    gone: [
      "/assistant",
      "/images",
      "/developers",
      "/credits",
      "/affiliates",
      "/settings/team",
      "/admin/teams",
      "/admin/licences",
      "/admin/affiliates",
      "/api/v1/me",
      "/api/export/payments",
      "/r/0123456789",
    ],
    notes: [
      '"projects" is off',
      '"ai" is off',
      '"api" is off',
      '"export" is off',
      "Teams are off",
      "messages/en.json lacks catalog.plans.hobby.name",
    ],
  },

  "credit-packs": {
    catalog: {
      currency: "EUR",
      features: [],
      limits: [],
      plans: { standard: { features: [], limits: {} } },
      prices: {
        "small-pack": { type: "one-time", amount: 500, credits: 100 },
        "big-pack": { type: "one-time", amount: 2000, credits: 600 },
      },
    },
    site: {
      accentColor: "#facc15",
      locales: { en: "English" },
      defaultLocale: "en",
      parts: Object.fromEntries(OFF.map((name) => [name, false])),
      features: { darkMode: true, oneTimeOffers: true, teams: false },
    },
    buy: { link: "Buy Big pack", paid: "€20", shows: "600" },
    gone: [
      "/assistant",
      "/blog",
      "/blog/hello",
      "/blog/feed.xml",
      "/docs",
      "/api/search",
      "/changelog",
      "/newsletter",
      "/checkout/paddle",
      "/zh/pricing",
      "/admin/subscriptions",
      "/admin/endpoints",
      "/admin/deliveries",
      "/api/admin/export?list=endpoints",
    ],
    notes: ["messages/en.json lacks"],
  },

  "lifetime-licence": {
    catalog: {
      currency: "USD",
      features: ["offline-mode"],
      limits: [],
      paymentRequired: true,
      plans: { desktop: { features: ["offline-mode"], limits: {} } },
      prices: { "desktop-licence": { type: "one-time", plan: "desktop", amount: 7900, licence: { activations: 2 } } },
    },
    site: { accentColor: "#f97316" },
    buy: { link: "Choose Desktop", paid: "$79", shows: "Desktop" },
    gone: ["/credits", "/admin/subscriptions"],
    notes: ['"ai" is off'],
  },

  "seats-in-yen": {
    catalog: {
      currency: "JPY",
      features: [],
      limits: ["seats", "projects"],
      paymentRequired: true,
      plans: { crew: { features: [], limits: { seats: 2, projects: 10 }, perSeat: true } },
      prices: {
        "crew-monthly": { type: "subscription", plan: "crew", interval: "month", amount: 1200 },
        "crew-yearly": { type: "subscription", plan: "crew", interval: "year", amount: 12000 },
      },
    },
    site: { accentColor: "#0ea5e9" },
    buy: { link: "Choose Crew", paid: "¥2,400", shows: "Crew" },
    gone: ["/credits", "/developers", "/admin/licences"],
    notes: ['"api" is off'],
  },
};
