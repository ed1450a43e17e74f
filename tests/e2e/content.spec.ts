import { site } from "@/config/site";
import { expect, test, visitor } from "./fixtures";
import { followMail, inDialog, mailTo, newEmail, openAdmin, press, query, shoot, subscribe } from "./steps";

test("every page of the sitemap is static, names itself and its twins, and has a share image", async ({ request }) => {
  const urls = [...(await (await request.get("/sitemap.xml")).text()).matchAll(/<loc>(.*?)</g)].map(([, url]) => url);
  const llms = await (await request.get("/llms.txt")).text();
  expect(urls.length).toBeGreaterThan(9);
  for (const url of urls) {
    const response = await request.get(new URL(url).pathname, { maxRedirects: 0 });
    const html = await response.text();
    expect(response.headers()["x-nextjs-cache"], url).toBe("HIT");
    expect(new URL(/rel="canonical" href="(.*?)"/.exec(html)[1]).href).toBe(url);
    expect(html).toMatch(/hrefLang="en".*hrefLang="zh".*hrefLang="x-default"/);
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

test("the Chinese docs are searched in Chinese", async ({ page }) => {
  await page.goto("/zh/docs");
  const title = await page.getByRole("heading", { level: 1 }).textContent();
  await expect(async () => {
    if (!(await page.getByRole("dialog").isVisible()))
      await page.getByRole("button", { name: /^搜索/ }).click({ timeout: 1000 });
    await page.getByRole("combobox", { name: "搜索" }).fill(title, { timeout: 3000 });
  }).toPass();
  await expect(page.getByRole("dialog").getByText(title).first()).toBeVisible();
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

test("a reader subscribes, confirms and leaves", async ({ page }) => {
  const email = newEmail();
  await page.goto("/");
  await page.getByLabel("Email address").fill(email);
  await press(page, "Subscribe");
  await followMail(page, email, "Confirm your subscription");
  await press(page, "Confirm subscription");
  await followMail(page, email, "You are subscribed");
  await press(page, "Unsubscribe");
  await expect(page.getByRole("heading", { name: "You are unsubscribed" })).toBeVisible();
});

test("an affiliate's link earns a commission, which an admin marks as paid", async ({ page, browser, baseURL }) => {
  await openAdmin(page);
  await page.goto("/affiliates");
  await press(page, "Get my link");
  const buyer = await browser.newPage({ baseURL, extraHTTPHeaders: visitor() });
  await buyer.goto(await page.getByLabel("Your link").inputValue());
  await subscribe(buyer, "pro-monthly");
  await buyer.close();

  await query(
    "update payments set paid_at = paid_at - interval '31 days' where account_id in (select account_id from referrals)",
  );
  await page.goto("/admin/affiliates");
  await inDialog(page, "Mark as paid", {}, "Mark as paid");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.goto("/affiliates");
  await expect(page.getByRole("region", { name: "Payouts" })).toContainText("$5.80");
  await shoot(page, "affiliates");
});
