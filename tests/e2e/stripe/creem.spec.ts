import { expect, testOn } from "../fixtures";
import { newEmail, openNewAccount, payWith, query, shoot } from "../steps";

const test = testOn("creem", { E2E_BUYER_CHOOSES: "1" });

test("a buyer pays through the provider they choose, which then manages the subscription", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  await page.goto("/checkout?price=pro-monthly");
  await expect(page.getByLabel("Pay through").getByRole("option")).toHaveText(["Creem", "Stripe"]);
  await page.getByLabel("Pay through").selectOption("Stripe");
  await expect(page.getByText("Total before tax")).toBeVisible();
  await shoot(page, "buyer-chooses");
  await page.getByRole("button", { name: "Continue to payment" }).click();
  await payWith(page, "4242424242424242");
  await page.getByRole("link", { name: "View billing" }).click();

  await page.getByRole("link", { name: "Switch to Starter, monthly" }).click();
  await page.getByRole("button", { name: "Confirm change" }).click();
  await expect(page.getByRole("region", { name: "Current plan" })).toContainText("changes to Starter, monthly on");
  const sold = `select provider, next_price_slug from subscriptions
    join billing_accounts a on a.id = account_id join users u on u.id = a.user_id where email = $1`;
  expect(await query(sold, email)).toEqual([{ provider: "stripe", next_price_slug: "starter-monthly" }]);
});
