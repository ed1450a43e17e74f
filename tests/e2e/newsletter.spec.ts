import { expect, test } from "./fixtures";
import { followMail, newEmail, press } from "./steps";

test("a reader subscribes, confirms and leaves", async ({ page }) => {
  const email = newEmail();
  await page.goto("/");
  await page.getByLabel("Email address").fill(email);
  await press(page, "Subscribe");
  await followMail(page, email, "Confirm your subscription");
  await press(page, "Confirm subscription");
  await followMail(page, email, "You are subscribed");
  await press(page, "Unsubscribe");
  await expect(page.getByRole("heading", { name: "You are unsubscribed" })).toBeVisible();
});
