import { randomUUID } from "node:crypto";
import { uses } from "@/config/uses";
import { expect, test } from "./fixtures";
import {
  cardForm,
  followMail,
  mailTo,
  newEmail,
  openNewAccount,
  press,
  query,
  shoot,
  signIn,
  subscribe,
} from "./steps";

test("a mail filter that opens the link is not signed in, and leaves it to the reader", async ({ page, browser }) => {
  const email = newEmail();
  await page.goto("/magic-link?next=/settings/profile");
  await page.getByLabel("Email").fill(email);
  await press(page, "Send the link");

  const filter = await browser.newPage();
  await followMail(filter, email, "Your link to");
  await filter.waitForLoadState("networkidle");
  expect(await filter.context().cookies()).toEqual([]);
  await filter.close();

  await followMail(page, email, "Your link to");
  await shoot(page, "confirm-sign-in");
  await press(page, "Sign in");
  await expect(page).toHaveURL("/settings/profile");
  await followMail(page, email, "Your link to");
  await page.context().clearCookies();
  await press(page, "Sign in");
  await expect(page.getByText("The link has expired")).toBeVisible();
});

test("fetching the links that confirm and change an address does nothing, and their buttons do", async ({ page }) => {
  const [email, next] = [newEmail(), newEmail()];
  const user = async () => (await (await page.request.get("/api/auth/get-session")).json()).user;
  await openNewAccount(page, email);
  await followMail(page, email, "Confirm your address");
  expect((await user()).emailVerified).toBe(false);
  await press(page, "Confirm address");
  await expect(page).toHaveURL(/verified/);

  const headers = { origin: new URL(page.url()).origin };
  await page.request.post("/api/auth/change-email", { headers, data: { newEmail: next, callbackURL: "/verified" } });
  await followMail(page, email, "Confirm your change");
  expect(await mailTo(next)).toEqual([]);
  await press(page, "Confirm the change");
  await followMail(page, next, "Confirm your address");
  expect((await user()).email).toBe(email);
  await press(page, "Confirm the change");
  await expect(page).toHaveURL("/verified");
  expect((await user()).email).toBe(next);
});

test("after a revoked session, and even a reset password, signing in returns to the page", async ({ page }) => {
  const email = newEmail();
  await openNewAccount(page, email);
  const revoke = () => query("delete from sessions where user_id = (select id from users where email = $1)", email);
  await revoke();
  await page.goto("/settings/billing?from=mail");
  await signIn(page, email);
  await expect(page).toHaveURL("/settings/billing?from=mail");

  await revoke();
  await page.getByRole("link", { name: "Security" }).click();
  await page.getByRole("link", { name: "Forgot it?" }).click();
  await expect(page).toHaveURL(/forgot-password/);
  await page.getByLabel("Email").fill(email);
  await press(page, "Send the link");
  await followMail(page, email, "Reset your password");
  await page.getByLabel("New password").fill("another long password");
  await press(page, "Save password");
  await signIn(page, email, "another long password");
  await expect(page).toHaveURL("/settings/security");
});

test("checkout warns that another workspace has the plan, and leads there or on", async ({ page, baseURL }) => {
  test.skip(!uses("teams"));
  await subscribe(page, "pro-monthly");
  const post = (path, data) =>
    page.request.post(`/api/auth/organization/${path}`, { headers: { origin: baseURL }, data });
  await post("create", { name: "Crew <b>", slug: randomUUID(), metadata: { bringAccount: true } });
  await post("set-active", { organizationId: null });

  await page.goto("/checkout?price=pro-yearly");
  await expect(page.getByText("Pro is on the team “Crew <b>”")).toBeVisible();
  await shoot(page, "held-elsewhere");
  await press(page, "Go to that workspace");
  await expect(page).toHaveURL("/dashboard");
  expect((await (await page.request.get("/api/billing")).json()).plan).toBe("pro");

  await post("set-active", { organizationId: null });
  await page.goto("/checkout?price=pro-yearly");
  await page.getByRole("link", { name: "Buy it here too" }).click();
  await expect(cardForm(page).getByLabel("Card number")).toBeVisible();
});
