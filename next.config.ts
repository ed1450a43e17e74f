import type { NextConfig } from "next";
import createNextIntlPlugin from "next-intl/plugin";
import { locales, site } from "./config/site";

const config: NextConfig = {
  // Either of these would make `next dev` write to AGENTS.md.
  agentRules: false,
  experimental: { agentUpgrade: false },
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
  // proxy.ts leaves file names alone. One that public/ lacks would be taken for a language, and miss our 404 page.
  rewrites: async () => [
    {
      source: `/:file((?!(?:${["api", "_next", "_vercel", ...locales].join("|")})/).*\\..*)`,
      destination: `/${site.defaultLocale}/:file`,
    },
  ],
};

export default createNextIntlPlugin("./lib/i18n/request.ts")(config);
