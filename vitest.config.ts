import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const root = import.meta.dirname;
// Each worker, and each command that a test starts, loads the same large packages.
process.env.NODE_COMPILE_CACHE ??= join(root, "node_modules/.cache/compiled");
/** Folders that run only with `--mode <name>`. */
const APART = ["payloads", "faults"];

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: {
      // The same as in tsconfig.tests.json, which the commands that tests start go by.
      "@/config/plans": join(root, "tests/fixtures/plans.ts"),
      "@/config/site": join(root, "tests/fixtures/site.ts"),
      "@/lib/i18n/messages": join(root, "tests/fixtures/messages.ts"),
      "@": root,
      "server-only": join(root, "node_modules/server-only/empty.js"),
    },
  },
  test: {
    include: [APART.includes(mode) ? `tests/${mode}/**/*.test.ts` : "tests/**/*.test.{ts,tsx}"],
    exclude: APART.filter((name) => name !== mode).map((name) => `tests/${name}/**`),
    globalSetup: "tests/support/global-setup.ts",
    setupFiles: "tests/support/file-setup.ts",
    isolate: false,
    execArgv: ["--max-semi-space-size=64"],
    env: { NODE_ENV: "test", TSX_TSCONFIG_PATH: join(root, "tsconfig.tests.json") },
    // These import `next/...` without a file extension, which only a bundler resolves.
    server: { deps: { inline: ["next-intl", "next-safe-action"] } },
    // A worker spends much of its time waiting for Postgres or a timeout.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    silent: "passed-only",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
