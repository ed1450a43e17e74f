import { randomUUID } from "node:crypto";
import { expect, type Page } from "@playwright/test";

export const PASSWORD = "correct horse battery";

export const newEmail = () => `${randomUUID()}@example.com`;

/** Fills in the registration form that the page is showing. */
export async function register(page: Page, email = newEmail()) {
  await page.getByLabel("Name").fill("Test Buyer");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Create account" }).click();
}

export async function openNewAccount(page: Page, email = newEmail()) {
  await page.goto("/register");
  await register(page, email);
  await expect(page).toHaveURL("/dashboard");
}

export async function signIn(page: Page, email: string, password = PASSWORD) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

export async function payWith(page: Page, card: string) {
  await page.getByLabel("Card number").fill(card);
  await page.getByRole("button", { name: /^Pay/ }).click();
}
