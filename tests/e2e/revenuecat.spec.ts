import { expect, testOn } from "./fixtures";
import { newEmail, openNewAccount, shoot, simulator } from "./steps";

const test = testOn("revenuecat");

test("a store subscriber has the plan on the web, and is sent to their store", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  await page.goto("/checkout?price=pro-monthly");
  await expect(page.getByText("This is sold in our mobile app.")).toBeVisible();
  await simulator("store", { email, product: "pro-monthly" });

  await page.goto("/settings/billing");
  await expect(page.getByRole("region", { name: "Current plan" })).toContainText("Pro");
  await expect(page.getByRole("link", { name: /^Switch to/ })).toHaveCount(0);
  await shoot(page, "store");
  await page.getByRole("button", { name: "Manage in your app store" }).click();
  await expect(page).toHaveURL(/hosted\/revenuecat\/portal/);
});
