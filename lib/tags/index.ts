import type { SiteConfig } from "@/config/define-site";
import { datafast } from "./analytics/datafast";
import { google } from "./analytics/google";
import { plausible } from "./analytics/plausible";
import { posthog } from "./analytics/posthog";
import { umami } from "./analytics/umami";
import { chatwoot } from "./support/chatwoot";
import { crisp } from "./support/crisp";
import { intercom } from "./support/intercom";
import { tawk } from "./support/tawk";
import type { Tag } from "./tag";

/** The scripts that the site config switches on. */
export function tagsOf({
  growth: { analytics = {}, support = {}, affiliates },
  url,
}: Pick<SiteConfig, "growth" | "url">): Tag[] {
  return [
    analytics.google && google(analytics.google),
    analytics.posthog && posthog(analytics.posthog),
    analytics.plausible && plausible(analytics.plausible),
    analytics.umami && umami(analytics.umami),
    analytics.datafast && datafast(analytics.datafast, url),
    support.crisp && crisp(support.crisp),
    support.tawk && tawk(support.tawk),
    support.intercom && intercom(support.intercom),
    support.chatwoot && chatwoot(support.chatwoot),
    affiliates?.script && { ...affiliates.script, cookies: true },
  ].filter((tag) => tag !== undefined);
}
