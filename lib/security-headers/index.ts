import type { SiteConfig } from "@/config/define-site";
import { turnstileWidget } from "../../config/turnstile";
import { tagsOf } from "../tags";

/** Paddle.js, with the frame, styles and retention script that it loads. */
const PADDLE = ["https://*.paddle.com", "https://*.profitwell.com"];
/** The simulator's stand-in for it. */
const LOOPBACK = ["http://localhost:*", "http://127.0.0.1:*"];

interface Options {
  development: boolean;
  /** For the page that loads Paddle.js. */
  checkout?: boolean;
  simulated?: boolean;
}

export function contentSecurityPolicy(
  site: Pick<SiteConfig, "growth" | "url" | "allowedHosts">,
  { development, checkout, simulated }: Options,
): string {
  const hosts = new Set([
    "'self'",
    ...tagsOf(site).flatMap(({ src, hosts = [] }) => [new URL(src).origin, ...hosts]),
    ...(site.allowedHosts ?? []),
    ...[turnstileWidget()?.origin ?? []].flat(),
    ...(checkout ? [...PADDLE, ...(simulated ? LOOPBACK : [])] : []),
  ]);
  const allowed = [...hosts].join(" ");
  return [
    `default-src ${allowed}`,
    // A static page cannot carry a nonce, and Next.js hydrates it with inline scripts.
    `script-src ${allowed} 'unsafe-inline'${development ? " 'unsafe-eval'" : ""}`,
    "script-src-attr 'none'",
    `style-src ${allowed} 'unsafe-inline'`,
    `img-src ${allowed} data: blob:`,
    `worker-src ${allowed} blob:`,
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export const SECURITY_HEADERS = {
  "strict-transport-security": "max-age=31536000",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "strict-origin-when-cross-origin",
  "permissions-policy": "camera=(), microphone=(), geolocation=()",
};
