import { expect, test } from "./fixtures";
import { command, openNewAccount, paidFor, payWith, press, shoot, subscribe } from "./steps";

const CARD = "4242424242424242";

test("credits are bought, and show in the balance", async ({ page }) => {
  await subscribe(page, "credits-1000");
  await page.goto("/credits");
  await expect(page.getByText("1,000", { exact: true }).first()).toBeVisible();
});

test("a lifetime purchase gives the plan and a licence key", async ({ page, request }) => {
  await subscribe(page, "lifetime");
  const data = { key: await page.getByLabel("Licence key").inputValue(), instance: "Laptop" };
  await request.post("/api/licences/activate", { data });
  await page.reload();
  await shoot(page, "licence");
  await press(page, "Deactivate");
  await expect(page.getByText("Laptop")).toBeHidden();
});

test("a buyer chooses an amount, typed with a comma", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/checkout?price=supporter");
  await page.getByLabel("Amount").fill("1");
  await expect(page.getByRole("alert").first()).toContainText("$3");
  await page.getByLabel("Amount").fill("12,50");
  await expect(page.getByRole("definition").last()).toHaveText("$12.50");
  await page.getByRole("button", { name: /^Continue/ }).click();
  await payWith(page, CARD);
  await page.getByRole("link", { name: "View billing" }).click();
  await expect(page.getByRole("cell", { name: `$${(await paidFor(page, 1250)).toFixed(2)}` })).toBeVisible();
});

test("a discount link is remembered until checkout", async ({ page }) => {
  command("billing", "discount", "launch", "--percent", "25", "--apply");
  try {
    await page.goto("/pricing?discount=launch");
    await shoot(page, "pricing");
    await openNewAccount(page);
    await page.goto("/checkout?price=pro-monthly");
    await expect(page.getByRole("definition").last()).toHaveText("$21.75");
    await shoot(page, "order");
    await page.getByRole("button", { name: /^Continue/ }).click();
    await payWith(page, CARD);
    await page.getByRole("link", { name: "View billing" }).click();
    await expect(page.getByRole("cell", { name: `$${(await paidFor(page, 2175)).toFixed(2)}` })).toBeVisible();
  } finally {
    command("billing", "discount", "launch", "--archive", "--apply");
  }
});
