import { expect, test } from "./fixtures";
import { cardForm, openNewAccount, paidFor, payWith, register } from "./steps";

test("a visitor picks Pro, registers, and pays after a declined card", async ({ page }) => {
  await page.goto("/pricing");
  await page.getByRole("link", { name: "Choose Pro" }).click();
  await expect(page.getByText("Next, you go to checkout for Pro, monthly.")).toBeVisible();
  await register(page);

  await payWith(page, "4000000000000002");
  await expect(cardForm(page).getByRole("alert")).toContainText(/declined/i);
  expect(await (await page.request.get("/api/billing")).json()).toMatchObject({ plan: "free" });
  await payWith(page, "4242424242424242");
  await expect(page.getByRole("heading", { name: "You’re all set" })).toBeVisible();

  await page.getByRole("link", { name: "View billing" }).click();
  const plan = page.getByRole("region", { name: "Current plan" });
  await expect(plan.getByText("Pro", { exact: true })).toBeVisible();
  await expect(plan).toContainText("Active");
  await expect(plan).toContainText("Next payment");
  await expect(plan).toContainText("1,000");
  await expect(page.getByRole("row").filter({ hasText: "Paid" })).toHaveText([
    new RegExp(`Pro, monthly.*\\$${await paidFor(page, 2900)}`),
  ]);

  await page.goto("/checkout?price=starter-monthly");
  await expect(page.getByRole("dialog", { name: "Switch to Starter, monthly" })).toBeVisible();
  await page.getByRole("button", { name: "Go back" }).click();
  await page.getByRole("button", { name: "Manage billing" }).click();
  await expect(page).toHaveURL((url) => url.origin === new URL(process.env.SIMULATOR_URL).origin);
});

test("the back button leaves the provider's page without starting the checkout again", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/pricing");
  await page.getByRole("link", { name: "Choose Pro" }).click();
  await expect(cardForm(page).getByLabel("Card number")).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("link", { name: "Choose Pro" })).toBeVisible();
});

test("a checkout that cannot start says why, and starts on retry", async ({ page }) => {
  await openNewAccount(page);
  await page.route("**/checkout?*", (route) =>
    route.request().method() === "POST" ? route.abort() : route.continue(),
  );
  await page.goto("/checkout?price=pro-monthly");
  await expect(page.getByText("We could not reach the server.")).toBeVisible();
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(cardForm(page).getByLabel("Card number")).toBeVisible();
});

test("an unknown price or checkout gets an explanation", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/checkout?price=nothing");
  await expect(page.getByText("This offer is not on sale.")).toBeVisible();
  await page.goto("/checkout/success?checkout=nothing");
  await expect(page.getByRole("heading", { name: "We could not find this checkout" })).toBeVisible();
});
