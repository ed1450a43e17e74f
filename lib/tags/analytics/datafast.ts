import type { AnalyticsConfig } from "@/config/define-growth";
import type { Tag } from "../tag";

export function datafast({ websiteId }: Required<AnalyticsConfig>["datafast"], siteUrl: string): Tag {
  return {
    src: "https://datafa.st/js/script.js",
    // Left to itself, the script would count a payment again when the buyer returns from checkout.
    attributes: {
      "data-website-id": websiteId,
      "data-domain": new URL(siteUrl).hostname,
      "data-disable-payments": "true",
    },
    track: "datafast(name, props)",
    cookies: true,
  };
}
