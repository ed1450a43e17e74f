import type { AnalyticsConfig } from "@/config/define-growth";
import type { Tag } from "../tag";

export function umami({ websiteId, src }: Required<AnalyticsConfig>["umami"]): Tag {
  return {
    src: src ?? "https://cloud.umami.is/script.js",
    attributes: { "data-website-id": websiteId },
    track: "umami.track(name, props)",
    cookies: false,
    hosts: src ? [] : ["https://*.umami.is", "https://*.umami.dev"],
  };
}
