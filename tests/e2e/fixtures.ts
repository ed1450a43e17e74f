import { randomInt } from "node:crypto";
import { test as base } from "@playwright/test";
import { prepareDatabase, startNext } from "@/scripts/lib/node";
import { freePort } from "@/scripts/lib/ports";
import { waitForPage } from "@/scripts/lib/wait-for-page";

export { expect } from "@playwright/test";

/** Sign-in is rate limited by client address, so each test comes from one of its own, as if through a proxy. */
export const visitor = () => ({ "x-forwarded-for": `198.18.${randomInt(256)}.${randomInt(256)}` });

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  extraHTTPHeaders: ({}, use) => use(visitor()),
});

/** For tests on a second server of the same build and database, which sells through another provider. */
export function testOn(provider: string, settings = {}) {
  return test.extend({
    server: [
      // biome-ignore lint/correctness/noEmptyPattern: as above
      async ({}, use) => {
        const port = await freePort();
        const env = { ...process.env, ...settings, PAYMENT_PROVIDER: provider, APP_URL: `http://localhost:${port}` };
        await prepareDatabase(env, provider);
        const app = startNext(["start", "-H", "localhost", "-p", String(port)], env);
        await waitForPage(`${env.APP_URL}/api/health`, app);
        await use(env.APP_URL);
        await app.stop();
      },
      { scope: "worker" },
    ],
    baseURL: ({ server }, use) => use(server),
  });
}
