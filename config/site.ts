import { defineSite } from "./define-site";

export const site = defineSite({
  name: "Keelson",
  url: "https://example.com",
  logo: "/logo.svg",
  accentColor: "#4f46e5",
  supportEmail: "support@example.com",

  navigation: {
    header: [
      { label: "features", href: "/#features" },
      { label: "pricing", href: "/pricing" },
      { label: "faq", href: "/#faq" },
    ],
    footer: [
      { label: "pricing", href: "/pricing" },
      { label: "login", href: "/login" },
      { label: "register", href: "/register" },
    ],
  },

  locales: { en: "English", zh: "中文" },
  defaultLocale: "en",

  billing: {
    providers: ["stripe"],
    buyerChooses: false,
    graceDays: 7,
    reversals: {
      refund: { credits: "revoke", purchase: "revoke", subscription: "keep" },
      dispute: { credits: "revoke", purchase: "revoke", subscription: "revoke" },
    },
    tax: { automatic: false, collectTaxIds: false },
  },

  features: {
    darkMode: true,
    oneTimeOffers: true,
    teams: true,
  },
});

export type Locale = keyof typeof site.locales;

export const locales = Object.keys(site.locales) as Locale[];
