import { globSync } from "node:fs";
import { locales, site } from "@/config/site";
import { expect, test } from "./fixtures";
import { mailTo, newEmail, press } from "./steps";

test("every page of the sitemap is static, names itself and its twins, and has a share image", async ({ request }) => {
  const urls = [...(await (await request.get("/sitemap.xml")).text()).matchAll(/<loc>(.*?)</g)].map(([, url]) => url);
  // The home page, pricing and contact, and every page that is written in content/.
  const written = globSync("content/{docs,blog,legal}/**/*.mdx").filter((file) => !/\.[\w-]+\.mdx$/.test(file));
  const llms = await (await request.get("/llms.txt")).text();
  expect(urls.length).toBeGreaterThanOrEqual(locales.length * (3 + written.length));
  for (const url of urls) {
    const response = await request.get(new URL(url).pathname, { maxRedirects: 0 });
    const html = await response.text();
    expect(response.headers()["x-nextjs-cache"], url).toBe("HIT");
    expect(new URL(/rel="canonical" href="(.*?)"/.exec(html)[1]).href).toBe(url);
    expect(html).toMatch(new RegExp([...locales, "x-default"].map((tag) => `hrefLang="${tag}"`).join(".*")));
    expect(html).toContain('name="robots" content="index');
    expect(llms).toContain(`(${url})`);
    const image = await request.get(new URL(/property="og:image" content="(.*?)"/.exec(html)[1]).pathname);
    expect((await image.body()).readUInt32BE(16), url).toBe(1200);
  }
  expect(await (await request.get("/login")).text()).toContain('name="robots" content="noindex');
  expect(await (await request.get("/robots.txt")).text()).toContain("/sitemap.xml");
  for (const path of ["/docs/nowhere", "/blog/nowhere", "/blog/tags/nowhere"])
    expect((await request.get(path)).status()).toBe(404);
  expect((await request.get("/en/pricing", { maxRedirects: 0 })).headers().location).toBe("/pricing");
});

test("the home page offers the catalog to search engines, under security headers", async ({ page }) => {
  const headers = (await page.goto("/")).headers();
  expect(headers["content-security-policy"]).toMatch(/^default-src 'self';.*frame-ancestors 'none'$/);
  const { offers } = JSON.parse(await page.locator('script[type="application/ld+json"]').textContent());
  expect(offers).toContainEqual(expect.objectContaining({ price: 29, priceCurrency: "USD" }));
});

test("a message reaches the owner as text, and a reply goes to its sender", async ({ page }) => {
  const email = newEmail();
  await page.goto("/contact");
  await page.getByLabel("Name").fill("A <b>Visitor</b>");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Message").fill("<img src=x>\nSecond line");
  await press(page, "Send message");
  await expect(page.getByRole("status")).toContainText("Thank you");
  const find = async () => (await mailTo(site.supportEmail)).find((mail) => mail.reply_to === email);
  await expect
    .poll(find)
    .toMatchObject({ subject: "Message from A <b>Visitor</b>", html: expect.stringContaining("&lt;img src=x&gt;") });
});
