import { expect, testOn } from "../fixtures";
import { newEmail, openNewAccount, shoot, simulator } from "../steps";

const test = testOn("paddle");

test("a change on Paddle is called an estimate in Chinese too", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  await page.request.post("/api/billing/checkout", { data: { priceSlug: "pro-monthly" } });
  await simulator("pay", { email });
  await page.request.post("/api/billing/adjust", { data: { priceSlug: "starter-monthly" } });
  await page.goto("/zh/settings/billing?change=team-yearly");
  await expect(page.getByRole("dialog")).toContainText("估算");
  await shoot(page, "paddle-zh");
});
