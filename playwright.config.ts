import { defineConfig } from "@playwright/test";

const { APP_URL, E2E_LAUNCH_OPTIONS, CI } = process.env;
if (!E2E_LAUNCH_OPTIONS) throw new Error("Run `npm run test:e2e`, which starts the servers that these tests need.");

export default defineConfig({
  tsconfig: "tsconfig.tests.json",
  testDir: "tests/e2e",
  testMatch: "*.spec.ts",
  // The tests share the simulator's clock.
  workers: 1,
  forbidOnly: Boolean(CI),
  reporter: "list",
  timeout: 150_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: APP_URL,
    launchOptions: JSON.parse(E2E_LAUNCH_OPTIONS),
    screenshot: "only-on-failure",
    contextOptions: { reducedMotion: "reduce" },
  },
});
