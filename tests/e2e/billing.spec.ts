import { expect, test } from "./fixtures";
import { cardForm, openNewAccount, payWith, simulator } from "./steps";

const advance = (duration) => simulator("advance", { duration });

test("a trial shows its days left, and a banner once its first payment fails", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/settings/billing");
  await page.getByRole("link", { name: "Start 14-day trial" }).click();
  await cardForm(page).getByLabel("Card number").fill("4000000000000341");
  await cardForm(page).getByLabel("Card number").press("Enter");
  await page.getByRole("link", { name: "View billing" }).click();
  await expect(page.getByText("14 days left")).toBeVisible();

  await advance("15d");
  await expect(async () => {
    await page.reload();
    await expect(page.getByText(/Update your payment method by .+ to keep your plan/)).toBeVisible({ timeout: 2000 });
  }).toPass();
  await expect(page.getByRole("region", { name: "Current plan" })).toContainText("Payment failed");
});

for (const [outcome, account, heading] of [
  ["arrives", "4000000000007007", "You’re all set"],
  ["fails", "4000000000007015", "The payment did not go through"],
]) {
  test(`the waiting page follows a bank payment that ${outcome}`, async ({ page }) => {
    await openNewAccount(page);
    await page.goto("/checkout?price=credits-1000");
    await payWith(page, account);
    await expect(page.getByRole("heading", { name: "Your payment is on its way" })).toBeVisible();
    await advance("4d");
    await expect(page.getByRole("heading", { name: heading })).toBeVisible();
  });
}
