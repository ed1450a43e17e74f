import { expect, testOn } from "./fixtures";
import { cardForm, openNewAccount, payWith, register } from "./steps";

const test = testOn("paddle");
const overlay = (page) => cardForm(page, "paddle");

test("the main job runs on Paddle, and a downgrade keeps the paid plan", async ({ page }) => {
  await page.goto("/pricing");
  await page.getByRole("link", { name: "Choose Pro" }).click();
  await register(page);
  await payWith(overlay(page), "4242424242424242");
  await page.getByRole("link", { name: "View billing" }).click();
  await expect(page.getByRole("row", { name: /First payment/ })).toContainText("incl. $2.90 tax");

  await page.getByRole("link", { name: "Switch to Starter, monthly" }).click();
  await page.getByRole("button", { name: "Confirm change" }).click();
  const plan = page.getByRole("region", { name: "Current plan" });
  await expect(plan).toContainText("changes to Starter, monthly on");
  await expect(plan).toContainText("Pro, monthly");
  await page.goto("/settings/billing?change=team-yearly");
  await expect(page.getByRole("dialog")).toContainText(/estimate/i);
});

test("closing Paddle's overlay leads to the cancel page", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/checkout?price=lifetime");
  await overlay(page).getByRole("link", { name: "Back" }).click();
  await expect(page.getByRole("heading", { name: "Checkout cancelled" })).toBeVisible();
});
