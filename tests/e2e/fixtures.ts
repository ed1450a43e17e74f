import { randomInt } from "node:crypto";
import { test as base } from "@playwright/test";
import { prepareDatabase, startNext } from "@/scripts/lib/node";
import { freePort } from "@/scripts/lib/ports";
import { waitForPage } from "@/scripts/lib/wait-for-page";
import { startTurnstile } from "../support/turnstile";

export { expect } from "@playwright/test";

/** Sign-in is rate limited by client address, so each test comes from one of its own, as if through a proxy. */
export const visitor = () => ({ "x-forwarded-for": `198.18.${randomInt(256)}.${randomInt(256)}` });

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  extraHTTPHeaders: ({}, use) => use(visitor()),
});

/** Serves the same build and database a second time, with other settings. */
async function serve(settings, use) {
  const port = await freePort();
  const env = { ...process.env, ...settings, APP_URL: `http://localhost:${port}` };
  if (settings.PAYMENT_PROVIDER) await prepareDatabase(env, settings.PAYMENT_PROVIDER);
  const app = startNext(["start", "-H", "localhost", "-p", String(port)], env);
  await waitForPage(`${env.APP_URL}/api/health`, app);
  await use(env.APP_URL);
  await app.stop();
}

/** For tests on a second server, which sells through another provider. */
export function testOn(provider: string, settings = {}) {
  return test.extend({
    // biome-ignore lint/correctness/noEmptyPattern: as above
    server: [({}, use) => serve({ ...settings, PAYMENT_PROVIDER: provider }, use), { scope: "worker" }],
    baseURL: ({ server }, use) => use(server),
  });
}

/** For tests on a second server that has Turnstile's keys. The build's security policy does not know of the stand-in. */
export const testWithTurnstile = test.extend({
  turnstile: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const turnstile = await startTurnstile();
      await use(turnstile);
      await turnstile.close();
    },
    { scope: "worker" },
  ],
  server: [({ turnstile }, use) => serve(turnstile.env, use), { scope: "worker" }],
  baseURL: ({ server }, use) => use(server),
  bypassCSP: true,
});
