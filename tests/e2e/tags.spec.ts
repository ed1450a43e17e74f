import { contentSecurityPolicy } from "@/lib/security-headers";
import { tagsOf } from "@/lib/tags";
import { loaderScript } from "@/lib/tags/loader";
import { expect, test } from "./fixtures";

const site = {
  url: "https://example.com",
  growth: {
    analytics: {
      google: { measurementId: "G-1" },
      posthog: { key: "phc_1" },
      plausible: { src: "https://plausible.io/js/pa-1.js" },
      umami: { websiteId: "u-1" },
      datafast: { websiteId: "dfid_1" },
    },
    support: {
      crisp: { websiteId: "c-1" },
      tawk: { propertyId: "p1", widgetId: "w1" },
      intercom: { appId: "i1" },
      chatwoot: { websiteToken: "t1" },
    },
    affiliates: { script: { src: "https://partners.example/tag.js", attributes: { "data-program": "</script>" } } },
  },
};

/** What each service's script defines. The browser is answered from here, and no request leaves it. */
const SCRIPTS = {
  "https://plausible.io/js/pa-1.js": "if (plausible.o) window.plausible = note('plausible')",
  "https://cloud.umami.is/script.js": "window.umami = { track: note('umami', own()) }",
  "https://www.googletagmanager.com/gtag/js?id=G-1":
    "note('google')(...dataLayer[1]); dataLayer.push = (call) => note('google')(...call)",
  "https://us-assets.i.posthog.com/static/array.js":
    "window.posthog = { init: note('posthog'), capture: note('posthog') }",
  "https://datafa.st/js/script.js": "window.datafast = note('datafast', own())",
  "https://client.crisp.chat/l.js": "note('crisp')(CRISP_WEBSITE_ID)",
  "https://embed.tawk.to/p1/w1": "note('tawk')(Tawk_API)",
  "https://widget.intercom.io/widget/i1": "note('intercom')(intercomSettings, Intercom.q)",
  "https://app.chatwoot.com/packs/js/sdk.js": "window.chatwootSDK = { run: note('chatwoot') }",
  "https://partners.example/tag.js": "note('partner')(own())",
};
const COOKIELESS = Object.keys(SCRIPTS).slice(0, 2);

async function open(page, path = "/tagged") {
  const asked = [];
  await page.route("**/*", (route) => {
    const url = route.request().url();
    if (!url.includes("/tagged")) {
      asked.push(url);
      return route.fulfill({
        contentType: "text/javascript",
        body: SCRIPTS[url],
        headers: { "access-control-allow-origin": "*" },
      });
    }
    const body = `<link rel="icon" href="data:,"><script>calls = {}; own = () => ({ ...document.currentScript.dataset });
      note = (name, ...first) => (...call) => (calls[name] ??= []).push([...first, ...call]);</script>
      <div id="consent" popover="manual"><button data-consent="yes">Allow</button><button data-consent="no">Decline</button></div>
      <script>${loaderScript(tagsOf(site))}</script>`;
    return route.fulfill({
      contentType: "text/html",
      body,
      headers: { "content-security-policy": contentSecurityPolicy(site, { development: false }) },
    });
  });
  await page.goto(path);
  return asked;
}
const track = (page, name) =>
  page.evaluate((name) => dispatchEvent(new CustomEvent("site:track", { detail: [name, { a: "b" }] })), name);

test("tags that set cookies wait for consent, pass the security policy, and each get an event once", async ({
  page,
}) => {
  const asked = await open(page);
  await track(page, "before");
  expect(asked.toSorted()).toEqual(COOKIELESS.toSorted());

  await page.getByRole("button", { name: "Allow" }).click();
  await track(page, "after");
  const props = { a: "b" };
  await expect
    .poll(() => page.evaluate("calls"))
    .toEqual({
      plausible: [
        ["before", { props }],
        ["after", { props }],
      ],
      umami: ["before", "after"].map((name) => [{ websiteId: "u-1" }, name, props]),
      google: [
        ["config", "G-1"],
        ["event", "after", props],
      ],
      posthog: [
        ["phc_1", { api_host: "https://us.i.posthog.com", capture_pageview: "history_change" }],
        ["after", props],
      ],
      datafast: [[{ websiteId: "dfid_1", domain: "example.com", disablePayments: "true" }, "after", props]],
      crisp: [["c-1"]],
      tawk: [[{}]],
      intercom: [[{ app_id: "i1" }, []]],
      chatwoot: [[{ websiteToken: "t1", baseUrl: "https://app.chatwoot.com" }]],
      partner: [[{ program: "</script>" }]],
    });
});

test("a refusal is remembered, and a page with a secret address loads no tag", async ({ page }) => {
  const asked = await open(page);
  await page.getByRole("button", { name: "Decline" }).click();
  await page.reload();
  await expect(page.getByRole("button", { name: "Allow" })).toBeHidden();
  expect(new Set(asked.splice(0))).toEqual(new Set(COOKIELESS));
  await page.goto("/tagged?token=secret");
  expect(asked).toEqual([]);
});
