/** The shape of `growth` in `site.ts`. Whatever is left out is off. */
export interface GrowthConfig {
  newsletter?: "resend" | "beehiiv";
  /** Any number at once. */
  analytics?: AnalyticsConfig;
  support?: SupportConfig;
  affiliates?: {
    program?: AffiliateProgram;
    /** An outside program's tag. `hosts` are the other addresses that it talks to. */
    script?: { src: string; attributes?: Readonly<Record<string, string>>; hosts?: readonly string[] };
  };
}

export interface AnalyticsConfig {
  google?: { measurementId: string };
  /** `host` is https://us.i.posthog.com unless you name another. */
  posthog?: { key: string; host?: string };
  /** The script's address from your site's settings, such as https://plausible.io/js/pa-abc.js. */
  plausible?: { src: string };
  /** `src` is for a server of your own. */
  umami?: { websiteId: string; src?: string };
  /** `connected` lists the providers that DataFast reads by itself. Their payments are not sent a second time. */
  datafast?: { websiteId: string; connected?: readonly string[] };
}

export interface SupportConfig {
  crisp?: { websiteId: string };
  tawk?: { propertyId: string; widgetId: string };
  intercom?: { appId: string };
  /** `url` is for a server of your own. */
  chatwoot?: { websiteToken: string; url?: string };
}

export interface AffiliateProgram {
  /** Of each payment, net of tax, refunds and disputes. */
  percent: number;
  /** For how long after the referral the customer's payments count. */
  months: number;
  /** How long a browser remembers a link. */
  cookieDays: number;
  /** How long a commission waits for a refund before it can be paid out. */
  holdDays: number;
}
