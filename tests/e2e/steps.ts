import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { expect, type FrameLocator, type Page } from "@playwright/test";
import pg from "pg";
import { MAIN_PROVIDER } from "../fixtures/provider";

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

/** Where the buyer types a card: on the provider's page, or in the overlay that Paddle lays over ours. */
export function cardForm(page: Page, provider = MAIN_PROVIDER) {
  return provider === "paddle" ? page.frameLocator('iframe[title="Checkout"]') : page;
}

export async function payWith(page: Page | FrameLocator, card: string) {
  const form = "goto" in page ? cardForm(page) : page;
  await form.getByLabel("Card number").fill(card);
  await form.getByRole("button", { name: /^(Pay|Start trial)/ }).click();
}

/** Runs a command of the simulator, and returns once the app has had its webhooks. */
export async function simulator(command: string, input: object) {
  const response = await fetch(`${process.env.SIMULATOR_URL}/control/${command}`, {
    method: "POST",
    body: JSON.stringify(input),
  });
  expect(await response.json()).toMatchObject({ pending: 0 });
}

/** Newest first. */
export async function mailTo(email: string) {
  return (await fetch(`${process.env.SIMULATOR_URL}/mailbox.json?${new URLSearchParams({ to: email })}`)).json();
}

export async function subjectsTo(email: string) {
  return (await mailTo(email)).map(({ subject }) => subject).reverse();
}

export async function subscribe(page: Page, price: string, card = "4242424242424242") {
  const email = newEmail();
  await openNewAccount(page, email);
  await page.goto(`/checkout?price=${price}`);
  await payWith(page, card);
  await page.getByRole("link", { name: "View billing" }).click();
  return email;
}

/** With SCREENSHOTS set to a folder, saves the page as it stands: wide and light, then narrow and dark. */
export async function shoot(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  const size = page.viewportSize();
  await page.evaluate(() => scrollTo({ top: 0, behavior: "instant" }));
  await page.screenshot({ path: `${folder}/${name}.png`, fullPage: true });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.screenshot({ path: `${folder}/${name}-phone.png`, fullPage: true, animations: "disabled" });
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme: "light" });
}

/** Opens the link in the newest mail with that subject. */
export async function followMail(page: Page, email: string, subject: string) {
  const find = async () => (await mailTo(email)).find((mail) => mail.subject.includes(subject));
  await expect.poll(find).toBeTruthy();
  await page.goto(/http\S+/.exec((await find()).text)[0]);
}

export async function press(page: Page, name: string) {
  await page.getByRole("button", { name, exact: true }).last().click();
}

/** Opens a dialog, fills it in and confirms it. The opener may be pressed before the page's script runs. */
export async function inDialog(page: Page, opener: string, fields: Record<string, string>, confirm: string) {
  const dialog = page.getByRole("dialog");
  await expect(async () => {
    await page.getByRole("button", { name: opener, exact: true }).first().click({ timeout: 1000 });
    await expect(dialog).toBeVisible({ timeout: 1000 });
  }).toPass();
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(value);
  await dialog.getByRole("button", { name: confirm, exact: true }).click();
}

/** Runs one of the founder's commands against the tests' database. */
export function command(name: string, ...args: string[]) {
  const script = ["--import", "./scripts/lib/register.mjs", `scripts/${name}.ts`];
  return execFileSync(process.execPath, [...script, ...args], { encoding: "utf8" });
}

export async function query(text: string, ...values) {
  const client = new pg.Client(process.env.DATABASE_URL);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

export async function openAdmin(page: Page) {
  const email = newEmail();
  await openNewAccount(page, email);
  await query("update users set email_verified = true, role = 'admin' where email = $1", email);
  await page.goto("/admin");
  return email;
}

/** The account's last payment in dollars, which must be `net` cents and whatever tax the provider adds. */
export async function paidFor(page: Page, net: number) {
  const { accountId } = await (await page.request.get("/api/billing")).json();
  const [{ amount, tax }] = await query(
    "select amount::int, tax::int from payments where account_id = $1 order by billed_at desc",
    accountId,
  );
  expect(amount - tax).toBe(net);
  return amount / 100;
}
