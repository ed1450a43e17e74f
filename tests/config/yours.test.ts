import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { checkCatalog } from "../../config/check-catalog";
import { checkSite } from "../../config/check-site";
import { catalog } from "../../config/plans";
import { site } from "../../config/site";
import { loadMessages } from "../../lib/i18n/messages";

// The other tests bring their own catalog and switches. These look at yours.

test("the site config and the catalog are valid", () => {
  expect([...checkSite(site), ...checkCatalog(catalog)]).toEqual([]);
});

test.each(Object.keys(site.locales))("the logo and the %s screenshots are in public/", async (locale) => {
  const { light, dark } = (await loadMessages(locale)).landing.hero.screenshot;
  expect([site.logo, light, dark].filter((path) => !existsSync(`public${path}`))).toEqual([]);
});

test.each([
  [
    { growth: { analytics: { google: { measurementId: '<script>"G-1"' } } } },
    "growth.analytics.google.measurementId must be the id alone",
  ],
  [{ growth: { analytics: { fathom: {} } } }, "growth.analytics may name only: google"],
  [{ landing: ["hero", "logos"] }, "landing.1 must be one of: hero"],
  [{ allowedHosts: ["example.com; script-src *"] }, "allowedHosts.0 must be an origin"],
])("%j is refused with its cure", (change, problem) => {
  expect(checkSite({ ...site, ...change }).join()).toContain(problem);
});
