import { defineSite } from "@/config/define-site";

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
      { label: "docs", href: "/docs" },
      { label: "blog", href: "/blog" },
    ],
    footer: [
      { label: "pricing", href: "/pricing" },
      { label: "docs", href: "/docs" },
      { label: "blog", href: "/blog" },
      { label: "changelog", href: "/changelog" },
      { label: "contact", href: "/contact" },
      { label: "terms", href: "/legal/terms" },
      { label: "privacy", href: "/legal/privacy" },
    ],
  },

  landing: ["hero", "features", "howItWorks", "pricing", "comparison", "faq", "callToAction", "newsletter"],
  sections: { docs: true, blog: true, changelog: true, legal: true, contact: true },

  // See docs/growth.md for every service.
  growth: {
    newsletter: "resend",
    // analytics: { plausible: { src: "https://plausible.io/js/pa-yourid.js" } },
    // support: { crisp: { websiteId: "your-website-id" } },
    // affiliates: { program: { percent: 20, months: 12, cookieDays: 60, holdDays: 30 } },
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
