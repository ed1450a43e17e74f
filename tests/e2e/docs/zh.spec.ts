import { expect, test } from "../fixtures";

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
