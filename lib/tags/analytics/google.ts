import type { AnalyticsConfig } from "@/config/define-growth";
import { literal, type Tag } from "../tag";

export function google({ measurementId }: Required<AnalyticsConfig>["google"]): Tag {
  return {
    src: `https://www.googletagmanager.com/gtag/js?id=${measurementId}`,
    before: `window.dataLayer ??= []; window.gtag = function () { dataLayer.push(arguments); };
      gtag("js", new Date()); gtag("config", ${literal(measurementId)});`,
    track: 'gtag("event", name, props)',
    cookies: true,
    hosts: ["https://*.googletagmanager.com", "https://*.google-analytics.com", "https://*.analytics.google.com"],
  };
}
