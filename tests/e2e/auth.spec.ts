import { expect, test } from "./fixtures";
import { newEmail, openNewAccount, register, signIn } from "./steps";

test("signing in returns to the page that was asked for, however the email is typed", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  await page.getByRole("button", { name: "Account menu" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/");

  await page.goto("/settings/billing");
  await expect(page).toHaveURL("/login?next=%2Fsettings%2Fbilling");
  await page.getByRole("link", { name: "Create an account" }).click();
  await expect(page).toHaveURL("/register?next=%2Fsettings%2Fbilling");
  await register(page, email);
  await expect(page.getByText("An account with this email already exists.")).toBeVisible();

  await page.getByRole("link", { name: "Sign in" }).click();
  await expect(page).toHaveURL("/login?next=%2Fsettings%2Fbilling");
  await signIn(page, email, "not the password");
  await expect(page.getByText("The email or password is wrong.")).toBeVisible();
  await signIn(page, ` ${email.toUpperCase()} `);
  await expect(page).toHaveURL("/settings/billing");
});

test("a next address on another site is ignored", async ({ page }) => {
  await page.goto(`/register?next=${encodeURIComponent(process.env.SIMULATOR_URL.replace("http:", ""))}`);
  await register(page);
  await expect(page).toHaveURL("/dashboard");
});

test("an email without a full domain gets a message about the email", async ({ page }) => {
  await page.goto("/register");
  await register(page, "buyer@example");
  await expect(page.getByText("Enter an email address such as")).toBeVisible();
});

test("before the script runs, the form cannot put a password in the address", async ({ page }) => {
  await page.route("**/_next/**/*.js", (route) => route.abort());
  await page.goto("/login");
  await expect(page.getByRole("button", { name: "Sign in" })).toBeDisabled();
  await expect(page.locator("form").first()).toHaveAttribute("method", "post");
});
