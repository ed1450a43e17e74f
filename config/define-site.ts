/** The shape of `site.ts`. */

import type { GrowthConfig } from "./define-growth";

export const LANDING_BLOCKS = [
  "hero",
  "features",
  "howItWorks",
  "pricing",
  "comparison",
  "faq",
  "callToAction",
  "newsletter",
] as const;
export type LandingBlock = (typeof LANDING_BLOCKS)[number];

export const SECTIONS = ["docs", "blog", "changelog", "legal", "contact"] as const;
export type SectionName = (typeof SECTIONS)[number];

export interface NavigationLink {
  /** A key under `navigation` in `messages/`. */
  label: string;
  href: string;
}

export interface ReversalPolicy {
  /** In proportion to the amount. */
  credits: "revoke" | "keep";
  /** What a one-time purchase granted. A partial refund leaves it. */
  purchase: "revoke" | "keep";
  /** Access for the period that the payment was for. A partial refund leaves it. */
  subscription: "revoke" | "keep";
}

export interface AccentShades {
  button?: string;
  buttonText?: string;
  /** Links and icons, in the light theme and in the dark one. */
  link?: string;
  darkLink?: string;
}

export interface SiteConfig<Locale extends string = string> {
  name: string;
  /** The production address. `APP_URL` overrides it. */
  url: string;
  /** A file in `public/`. It is also the favicon. */
  logo: string;
  /** Six-digit hex. */
  accentColor: string;
  /** Six-digit hex colours in place of the shades that follow from `accentColor`. */
  accent?: AccentShades;
  supportEmail: string;
  navigation: { header: readonly NavigationLink[]; footer: readonly NavigationLink[] };
  /** The home page, from top to bottom. */
  landing: readonly LandingBlock[];
  /** One that is `false` answers 404, and leaves the navigation and the sitemap. */
  sections: Readonly<Partial<Record<SectionName, boolean>>>;
  /** `false` switches off the part, or the payment provider, of that name. See docs/parts.md. */
  parts?: Readonly<Record<string, boolean>>;
  growth: GrowthConfig;
  /** Other sites that your own pages load from or talk to, such as "https://*.example.com". Browsers block the rest. */
  allowedHosts?: readonly string[];
  /** Each language by its own name. Each needs a file in `messages/`. */
  locales: Readonly<Record<Locale, string>>;
  /** Its pages have no prefix. */
  defaultLocale: NoInfer<Locale>;
  billing: {
    /** The first one sells, unless `PAYMENT_PROVIDER` names another. Any provider with keys receives webhooks. */
    providers: readonly [string, ...string[]];
    /** Checkout asks which of `providers` to pay through. */
    buyerChooses?: boolean;
    /** How long a subscriber keeps access after a renewal fails. */
    graceDays: number;
    /** What the customer loses when money goes back. */
    reversals: { refund: ReversalPolicy; dispute: ReversalPolicy };
    /** For providers that leave tax to you, such as Stripe. A merchant of record handles it whatever this says. */
    tax: { automatic: boolean; collectTaxIds: boolean };
  };
  features: {
    /** Off: the site is always light. */
    darkMode: boolean;
    /** Off: the pricing page shows subscriptions only. */
    oneTimeOffers: boolean;
    /** Off: everybody works in their own workspace, and the team pages and routes answer 404. Teams need the limit `seats`. */
    teams: boolean;
  };
}

export function defineSite<Locale extends string>(site: SiteConfig<Locale>): SiteConfig<Locale> {
  return site;
}
