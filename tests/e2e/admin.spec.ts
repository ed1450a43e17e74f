import { expect, test, visitor } from "./fixtures";
import {
  inDialog,
  openAdmin,
  openNewAccount,
  paidFor,
  press,
  query,
  shoot,
  signIn,
  simulator,
  subscribe,
} from "./steps";

const visit = async (browser) => (await browser.newContext({ extraHTTPHeaders: visitor() })).newPage();

test("the admin panel is the login page to a visitor, and a 404 to a user", async ({ page }) => {
  await page.goto("/admin/users");
  await expect(page).toHaveURL("/login?next=%2Fadmin%2Fusers");
  await openNewAccount(page);
  expect((await page.goto("/admin/users")).status()).toBe(404);
});

test("an admin refunds, grants, impersonates and bans, and the audit log has it all", async ({ page, browser }) => {
  const buyer = await visit(browser);
  const email = await subscribe(buyer, "pro-monthly");
  await openAdmin(page);
  await page.getByLabel("Your question").fill("any payment issues?");
  await press(page, "Ask");
  await expect(page.getByText("Webhooks that are stuck")).toBeVisible();
  await page.goto(`/admin/payments?search=${email}`);
  await shoot(page, "admin-payments");
  await page.getByRole("link", { name: email }).click();
  await expect(page).toHaveURL(/\/admin\/accounts\//);

  await inDialog(page, "Refund", { Amount: ((await paidFor(buyer, 2900)) / 2).toFixed(2).replace(".", ",") }, "Refund");
  await expect(page.getByRole("alert").first()).toContainText("amount");
  await page.getByLabel("How much").selectOption("partial");
  await press(page, "Refund");
  await expect(page.getByText("and 500 credits")).toBeVisible();
  await inDialog(page, "Grant credits", { Credits: "70" }, "Grant credits");
  await expect(page.getByText("and 570 credits")).toBeVisible();
  await press(page, "Grant a plan");
  await page.getByLabel("Plan", { exact: true }).selectOption("team");
  await press(page, "Grant a plan");
  await expect(page.getByText("They have Team")).toBeVisible();
  await shoot(page, "admin-customer");

  const customerPage = page.url();
  await inDialog(page, "Impersonate", {}, "Impersonate");
  await expect(page.getByText(`You are looking at the account of ${email}`)).toBeVisible();
  await page.goto("/settings/billing");
  await press(page, "Manage billing");
  await expect(page.getByText("cannot be changed while")).toBeVisible();
  await press(page, "Back to admin");
  await expect(page).toHaveURL("/admin");

  await page.goto(customerPage);
  await inDialog(page, "Ban", {}, "Ban");
  await expect(page.getByRole("button", { name: "Lift the ban" })).toBeVisible();
  await buyer.goto("/dashboard");
  await signIn(buyer, email);
  await expect(buyer.getByText("This account is suspended.")).toBeVisible();

  await page.goto(`/admin/audit?filter=done&search=${email}`);
  await expect(page.locator("tbody td:nth-child(2)")).toHaveText([
    "ban",
    "impersonate",
    "grantPlan",
    "grantCredits",
    "refund",
  ]);
});

test("a failed event is retried to success", async ({ page }) => {
  const email = await openAdmin(page);
  await page.request.post("/api/billing/checkout", { data: { priceSlug: "credits-1000" } });
  await query("alter table credit_ledger add constraint broken check (false) not valid");
  await simulator("chaos", { giveUp: true });
  await simulator("pay", { email });
  await simulator("chaos", {});
  await query("alter table credit_ledger drop constraint broken");

  await page.goto("/admin/events?filter=failed");
  await page.getByRole("link", { name: "Open" }).first().click();
  await expect(page.getByText('check constraint "broken"')).toBeVisible();
  await shoot(page, "admin-event");
  await inDialog(page, "Retry", {}, "Retry");
  await expect(page.getByText("Processed", { exact: true })).toBeVisible();
  expect((await (await page.request.get("/api/billing")).json()).credits.balance).toBe(1000);
});
