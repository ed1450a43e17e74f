import type { NextConfig } from "next";
import createNextIntlPlugin from "next-intl/plugin";

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  // Lets the browser tests build beside a running dev server.
  distDir: process.env.NEXT_DIST_DIR || ".next",
  // The root layout sits under [locale], so an address outside every language needs a page of its own.
  experimental: { globalNotFound: true },
};

export default createNextIntlPlugin("./lib/i18n/request.ts")(config);
