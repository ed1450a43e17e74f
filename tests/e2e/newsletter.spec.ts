import { expect, test, testWithTurnstile } from "./fixtures";
import { followMail, newEmail, press, shoot } from "./steps";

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

testWithTurnstile(
  "with Turnstile, a reader without an answer is asked again, and then subscribes",
  async ({ page }) => {
    // This static page was built without the keys, so it has no widget of its own.
    await page.goto("/");
    await page.getByLabel("Email address").fill(newEmail());
    await press(page, "Subscribe");
    await expect(page.getByRole("heading", { name: "We could not tell that you are a person" })).toBeVisible();
    await expect(page.getByText("You are a person", { exact: true })).toBeVisible();
    await shoot(page, "newsletter-turnstile");
    await page.getByLabel("Email address").fill(newEmail());
    await press(page, "Subscribe");
    await expect(page.getByRole("heading", { name: "Check your inbox" })).toBeVisible();
  },
);
