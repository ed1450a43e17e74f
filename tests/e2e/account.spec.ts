import { totp } from "../support/totp";
import { expect, test } from "./fixtures";
import { followMail, inDialog, newEmail, openNewAccount, PASSWORD, press, shoot, signIn, subscribe } from "./steps";

async function backToLogin(page) {
  await page.context().clearCookies();
  await page.goto("/login");
}

test("a new user verifies by the caught mail, and resets a forgotten password", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  await expect(page.getByText("Confirm your address by")).toBeVisible();
  await followMail(page, email, "Confirm your address");
  await shoot(page, "confirm-address");
  await press(page, "Confirm address");
  await page.getByRole("link", { name: "Continue" }).click();
  await page.goto("/settings/profile");
  await expect(page.getByText("Verified", { exact: true })).toBeVisible();
  await shoot(page, "profile");

  await backToLogin(page);
  await shoot(page, "login");
  await page.getByRole("link", { name: "Forgot it?" }).click();
  await expect(page).toHaveURL("/forgot-password");
  await page.getByLabel("Email").fill(email);
  await press(page, "Send the link");
  await followMail(page, email, "Reset your password");
  await page.getByLabel("New password").fill("another long password");
  await press(page, "Save password");
  await signIn(page, email, "another long password");
  await expect(page).toHaveURL("/dashboard");
  await followMail(page, email, "Reset your password");
  await expect(page.getByText("The link has expired")).toBeVisible();
});

test("two-factor sign-in takes the app's code, or a backup code once", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  await page.goto("/settings/security");
  await inDialog(page, "Turn on", { Password: PASSWORD }, "Continue");
  const key = await page.getByLabel("Setup key").inputValue();
  await shoot(page, "security");
  await page.getByLabel("Code from the app").fill(totp(key));
  await press(page, "Finish");
  const backup = await page.getByLabel("Backup codes").getByRole("listitem").first().innerText();

  for (const [code, works] of [
    [null, true],
    [backup, true],
    [backup, false],
  ]) {
    await backToLogin(page);
    await signIn(page, email);
    await expect(page.getByRole("button", { name: "Verify" })).toBeEnabled();
    if (code) await press(page, "Use a backup code");
    await page.getByRole("textbox").fill(code ?? totp(key));
    await press(page, "Verify");
    await expect(page.getByText(works ? "Welcome, Test Buyer" : "That code is wrong")).toBeVisible();
  }
});

test("a passkey signs in", async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send("WebAuthn.enable");
  await devtools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  await openNewAccount(page);
  await page.goto("/settings/security");
  await inDialog(page, "Add a passkey", { Name: "Laptop" }, "Continue");
  await expect(page.getByText("Laptop")).toBeVisible();
  await backToLogin(page);
  await press(page, "Use a passkey");
  await expect(page).toHaveURL("/dashboard");
});

test("GitHub signs in through the emulator, and a refusal returns to the login page", async ({ page, baseURL }) => {
  let refuse = true;
  await page.route("https://github.com/**", (route) => {
    const url = new URL(route.request().url());
    const location = refuse
      ? `${baseURL}/api/auth/callback/github?error=access_denied&state=${url.searchParams.get("state")}`
      : process.env.E2E_GITHUB_URL + url.pathname + url.search;
    return route.fulfill({ status: 302, headers: { location } });
  });
  await page.goto("/login?next=/settings/security");
  await expect(page.getByText("Continue with Google")).toBeHidden();
  await press(page, "Continue with GitHub");
  await expect(page.getByText("The sign-in was cancelled")).toBeVisible();

  refuse = false;
  await press(page, "Continue with GitHub");
  await page.getByRole("button", { name: /octo/ }).click();
  await expect(page).toHaveURL("/settings/security");
  await press(page, "Unlink");
  await expect(page.getByText("This is your only way to sign in")).toBeVisible();
});

test("a revoked session loses access at once", async ({ page, playwright, baseURL, extraHTTPHeaders }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  const phone = await playwright.request.newContext({ baseURL, extraHTTPHeaders });
  await phone.post("/api/auth/sign-in/email", { data: { email, password: PASSWORD } });
  expect((await phone.get("/api/billing")).status()).toBe(200);
  await page.goto("/settings/security");
  await press(page, "Sign out");
  await expect(page.getByRole("button", { name: "Sign out" })).toHaveCount(0);
  expect((await phone.get("/api/billing")).status()).toBe(401);
});

test("a subscriber deletes their account", async ({ page }) => {
  const email = await subscribe(page, "pro-monthly");
  await page.goto("/settings/profile");
  await inDialog(page, "Delete account", { Password: PASSWORD }, "Delete for good");
  await expect(page).toHaveURL("/");
  await page.goto("/login");
  await signIn(page, email);
  await expect(page.getByText("The email or password is wrong")).toBeVisible();
});
