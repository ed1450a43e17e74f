import type { NextConfig } from "next";
import createNextIntlPlugin from "next-intl/plugin";
import { locales, site } from "./config/site";
import { contentSecurityPolicy, SECURITY_HEADERS } from "./lib/security-headers";

/** The browser tests build with a catalog of their own, through this tsconfig's paths. */
const testing = process.env.TSX_TSCONFIG_PATH;
const standalone = process.env.STANDALONE === "1";
/** The browser tests are in English, whatever the site's own default is. */
const defaultLocale = testing === "tsconfig.tests.json" ? "en" : site.defaultLocale;

const config: NextConfig = {
  // Either of these would make `next dev` write to AGENTS.md.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    serverActions: { bodySizeLimit: "64kb" },
    // A server would otherwise hold every route's code in memory, used or not.
    preloadEntriesOnStart: false,
    // Writing the compiler's cache is wasted on a build that is made once.
    ...((testing === "tsconfig.tests.json" || standalone) && { turbopackFileSystemCacheForBuild: false }),
  },
  poweredByHeader: false,
  // Large, and only ever run on the server: bundling them would double the time of a build.
  serverExternalPackages: [
    "react-email",
    "pg-boss",
    "stripe",
    "@paddle/paddle-node-sdk",
    "creem",
    "@polar-sh/sdk",
    "nodemailer",
    "resend",
    "@mdx-js/mdx",
    "ai",
    "@ai-sdk/openai",
    "@ai-sdk/anthropic",
    "@ai-sdk/replicate",
    "@ai-sdk/fal",
    "@openrouter/ai-sdk-provider",
  ],
  // `npm run dev` calls it every few seconds.
  logging: { incomingRequests: { ignore: [/^\/api\/cron/] } },
  // Lets the browser tests build beside a running dev server.
  distDir: process.env.NEXT_DIST_DIR || ".next",
  ...(standalone && { output: "standalone" }),
  outputFileTracingIncludes: { "/**": ["./content/**/*"] },
  ...(testing && { typescript: { tsconfigPath: testing, ignoreBuildErrors: true } }),

  // The address alone decides the language, so a link means the same to everyone, and a static page runs no code.
  rewrites: async () => [
    { source: "/", destination: `/${defaultLocale}` },
    {
      source: `/:path((?!(?:${["api", "r", "_next", "_vercel", ...locales].join("|")})(?:/|$)).+)`,
      destination: `/${defaultLocale}/:path`,
    },
  ],
  redirects: async () => [
    { source: `/${defaultLocale}`, destination: "/", permanent: false },
    { source: `/${defaultLocale}/:path+`, destination: "/:path+", permanent: false },
  ],
  headers: async () => {
    const development = process.env.NODE_ENV === "development";
    const simulated = Boolean(process.env.PADDLE_API_URL);
    const rule = (source: string, headers: object): { source: string; headers: { key: string; value: string }[] } => ({
      source,
      headers: Object.entries(headers).map(([key, value]) => ({ key, value })),
    });
    return [
      rule("/api/:path*", { "x-content-type-options": "nosniff" }),
      rule("/:path((?!api/).*)", {
        ...SECURITY_HEADERS,
        "content-security-policy": contentSecurityPolicy(site, { development }),
      }),
      rule("/:locale?/checkout/paddle", {
        "content-security-policy": contentSecurityPolicy(site, { development, checkout: true, simulated }),
      }),
    ];
  },
};

export default createNextIntlPlugin("./lib/i18n/request.ts")(config);
