import type { AnalyticsConfig } from "@/config/define-growth";
import { literal, type Tag } from "../tag";

export function posthog({ key, host = "https://us.i.posthog.com" }: Required<AnalyticsConfig>["posthog"]): Tag {
  const { origin } = new URL(host);
  return {
    src: `${origin.replace(".i.posthog.com", "-assets.i.posthog.com")}/static/array.js`,
    after: `posthog.init(${literal(key)}, ${literal({ api_host: origin, capture_pageview: "history_change" })})`,
    track: "posthog.capture(name, props)",
    cookies: true,
    hosts: [origin],
  };
}
