import { globSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { locales, site } from "@/config/site";
import { MAIN_PROVIDER } from "../fixtures/provider";
import { expect, test } from "./fixtures";
import { query, shoot, subscribe } from "./steps";

const routes = globSync("**/page.tsx", { cwd: "app/[locale]" })
  .map((file) => `/${file.replaceAll("\\", "/")}`)
  .map((file) => ({
    path: file.replace(/\/\([^)]*\)|\/page\.tsx$/g, "") || "/",
    signedIn: /^\/(\(app\)|admin|checkout)/.test(file),
  }))
  .filter(({ path }) => !path.includes("["));

async function inspect(page, paths, baseURL) {
  const problems = [];
  page.on(
    "request",
    (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(baseURL) || problems.push(request.url()),
  );
  page.on("pageerror", (error) => problems.push(`${page.url()}: ${error.message}`));
  const alarming = /Content Security Policy|MISSING_MESSAGE|FORMATTING_ERROR/;
  page.on("console", (line) => alarming.test(line.text()) && problems.push(line.text()));
  async function audit(path, axe) {
    const { violations } = await axe
      .options({ ...axe.option, resultTypes: ["violations"] })
      .setLegacyMode()
      .analyze();
    for (const { id, impact, nodes } of violations)
      if (impact === "serious" || impact === "critical")
        problems.push(`${path}: ${id} at ${nodes[0].html.slice(0, 200)}`);
  }
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const path of paths) {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(path);
    await expect(page.locator("h1").first()).toBeVisible();
    await audit(path, new AxeBuilder({ page }));

    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(page.locator("html")).toHaveClass(/\bdark\b/);
    // The rules whose result can change with the theme or the width.
    await audit(
      `${path}, dark`,
      new AxeBuilder({ page }).withRules([
        "color-contrast",
        "link-in-text-block",
        "scrollable-region-focusable",
        "button-name",
        "link-name",
      ]),
    );
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > 360)
      problems.push(`${path} scrolls sideways`);
    await page.emulateMedia({ colorScheme: "light" });
    if (process.env.SCREENSHOTS) await page.setViewportSize({ width: 1280, height: 720 });
    await shoot(page, `page${path.replace(/\W+/g, "-").slice(0, 30)}`);
  }
  expect(problems).toEqual([]);
}

test.describe.configure({ timeout: 400_000 });

test("each public page passes axe in both themes, fits 360 px and asks no other host", async ({
  page,
  request,
  baseURL,
}) => {
  const sitemap = await (await request.get("/sitemap.xml")).text();
  const listed = [...sitemap.matchAll(/<loc>(.*?)</g)].map(([, url]) => new URL(url).pathname);
  // One page of each template.
  const written = ["docs", "blog", "legal"].flatMap(
    (name) => listed.find((path) => path.startsWith(`/${name}/`)) ?? [],
  );
  const fixed = routes.filter(({ signedIn }) => !signedIn).map(({ path }) => path);
  const translated = locales.filter((tag) => tag !== site.defaultLocale).map((tag) => `/${tag}`);
  await inspect(page, [...fixed, "/confirm?link=verify&token=x", ...written, ...translated, "/nowhere"], baseURL);
});

test("so does each signed-in page", async ({ page, baseURL }) => {
  const email = await subscribe(page, "pro-monthly");
  await query("update users set email_verified = true, role = 'admin' where email = $1", email);
  const { accountId } = await (await page.request.get("/api/billing")).json();
  const [event] = await query("select event_id from webhook_events where account_id = $1", accountId);
  const needsInput = ["/settings", "/checkout", "/checkout/paddle", "/checkout/success", "/admin/event"];
  const paths = routes.filter(({ signedIn, path }) => signedIn && !needsInput.includes(path)).map(({ path }) => path);
  const filled = [
    "/checkout?price=supporter",
    "/checkout/success?checkout=none",
    "/admin/payments",
    `/admin/accounts/${accountId}`,
    `/admin/event?provider=${MAIN_PROVIDER}&id=${event.event_id}`,
  ];
  await inspect(page, [...paths, ...filled], baseURL);
});
