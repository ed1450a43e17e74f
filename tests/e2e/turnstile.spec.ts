import { expect, testWithTurnstile as test } from "./fixtures";
import { newEmail, press, register, shoot } from "./steps";

test("registering waits for the check, and a refused form gets a new one", async ({ page }) => {
  const email = newEmail();
  const solved = () => expect(page.getByText("You are a person", { exact: true })).toBeVisible();
  await page.goto("/register");
  await solved();
  await shoot(page, "turnstile");
  await register(page, "nobody@localhost");
  await expect(page.getByText("Enter an email address")).toBeVisible();
  await solved();
  await register(page, email);
  await expect(page).toHaveURL("/dashboard");

  await page.context().clearCookies();
  for (const path of ["/magic-link", "/forgot-password"]) {
    await page.goto(path);
    await solved();
    await page.getByLabel("Email").fill(email);
    await press(page, "Send the link");
    await expect(page.getByRole("status")).toContainText(/Check your inbox|on its way/);
  }
});

test("the contact form is refused without an answer, and sent with one", async ({ page, turnstile }) => {
  // This static page was built without the keys, so it has no widget of its own.
  await page.goto("/contact");
  await page.getByLabel("Name").fill("Ann");
  await page.getByLabel("Email").fill(newEmail());
  await page.getByLabel("Message").fill("Hello");
  await press(page, "Send message");
  await expect(page.getByText("We could not tell that you are a person")).toBeVisible();

  const field = `<input type="hidden" name="cf-turnstile-response" value="${turnstile.solve()}">`;
  await page.locator("article form").evaluate((form, html) => form.insertAdjacentHTML("beforeend", html), field);
  await press(page, "Send message");
  await expect(page.getByRole("status")).toContainText("Thank you");
});
