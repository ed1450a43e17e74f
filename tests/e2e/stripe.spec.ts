import { expect, test } from "./fixtures";
import { openNewAccount, press, subscribe } from "./steps";

test("leaving Stripe's checkout charges nothing and leads back to pricing", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/checkout?price=pro-yearly");
  await page.locator('a[href*="/checkout/cancel"]').click();
  await expect(page.getByRole("heading", { name: "Checkout cancelled" })).toBeVisible();
  await page.getByRole("link", { name: "Back to pricing" }).click();
  await expect(page).toHaveURL("/pricing");
  await page.goto("/settings/billing");
  await expect(page.getByText("No payments yet")).toBeVisible();
});

test("an upgrade that needs 3-D Secure goes through the provider's page", async ({ page }) => {
  await subscribe(page, "starter-monthly", "4000000000003220");
  await page.getByRole("link", { name: "Switch to Pro, monthly" }).click();
  await expect(page.getByRole("dialog")).toContainText("You pay");
  await press(page, "Confirm change");
  await page.getByLabel("Card number").fill("4000000000003220");
  await page.getByRole("button", { name: /^Pay/ }).click();
  await press(page, "Confirm payment");
  await expect(page.getByText("Paid", { exact: true })).toBeVisible();

  await page.goto("/settings/billing");
  await expect(page.getByRole("region", { name: "Current plan" })).toContainText("Pro, monthly");
});
