import { expect, test } from "./fixtures";
import { newEmail, PASSWORD, payWith } from "./steps";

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

test("an unknown Chinese address answers 404 in Chinese", async ({ page }) => {
  expect((await page.goto("/zh/nowhere/at/all")).status()).toBe(404);
  await expect(page.getByRole("heading", { name: "页面不存在" })).toBeVisible();
});
