import { expect, test } from "./fixtures";
import { newEmail, openNewAccount, PASSWORD, payWith } from "./steps";

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the pricing page switches to yearly prices by keyboard", async ({ page }) => {
    await page.goto("/pricing");
    const choose = page.getByRole("link", { name: "Choose Pro" });
    await expect(choose).toHaveAttribute("href", "/checkout?price=pro-monthly");
    await page.getByRole("radio", { name: "Monthly" }).press("ArrowRight");
    await expect(choose).toHaveAttribute("href", "/checkout?price=pro-yearly");
    await expect(page.getByText("$290", { exact: true })).toBeVisible();
  });
});

test("a Chinese reader stays in Chinese from pricing to the paid dashboard", async ({ page }) => {
  await page.goto("/pricing");
  await page.getByRole("link", { name: "中文" }).click();
  await expect(page.locator("html")).toHaveAttribute("lang", "zh");
  await page.getByRole("link", { name: "选择专业版" }).click();
  await page.getByLabel("姓名").fill("测试用户");
  await page.getByLabel("邮箱").fill(newEmail());
  await page.getByLabel("密码").fill(PASSWORD);
  await page.getByRole("button", { name: "创建账户" }).click();
  await payWith(page, "4242424242424242");
  await page.getByRole("link", { name: "前往概览" }).click();
  await expect(page).toHaveURL("/zh/dashboard");
  await expect(page.getByText("欢迎，测试用户。")).toBeVisible();

  await page.getByRole("button", { name: "账户菜单" }).click();
  await page.getByRole("menuitemradio", { name: "English" }).click();
  await expect(page).toHaveURL("/dashboard");
});

for (const [path, heading] of [
  ["/nowhere", "Page not found"],
  ["/nowhere.txt", "Page not found"],
  ["/a.b/pricing", "Page not found"],
  ["/zh/nowhere/at/all", "页面不存在"],
]) {
  test(`${path} answers 404 with our own page`, async ({ page }) => {
    expect((await page.goto(path)).status()).toBe(404);
    await expect(page.getByRole("heading", { name: heading })).toBeVisible();
  });
}

test("the chosen theme outlasts a reload", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  await expect(page.locator("html")).toHaveClass(/\bdark\b/);
});

test("on a phone the sidebar is a sheet", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openNewAccount(page);
  await page.getByRole("button", { name: "Menu", exact: true }).click();
  await page.getByRole("dialog").getByRole("link", { name: "Settings" }).click();
  await expect(page).toHaveURL("/settings/profile");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});
