import { expect, test } from "./fixtures";
import { openNewAccount } from "./steps";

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

for (const path of ["/nowhere", "/nowhere.txt", "/a.b/pricing"]) {
  test(`${path} answers 404 with our own page`, async ({ page }) => {
    expect((await page.goto(path)).status()).toBe(404);
    await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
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
