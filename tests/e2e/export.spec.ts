import { readFile } from "node:fs/promises";
import { expect, test } from "./fixtures";
import { openNewAccount, paidFor, payWith, subscribe } from "./steps";

test("a subscriber exports their payments", async ({ page }) => {
  await subscribe(page, "pro-monthly");
  await page.getByRole("link", { name: "Dashboard" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export payments as CSV" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain(`,paid,${await paidFor(page, 2900)},`);
});

test("an open dashboard unlocks on focus after a payment in another tab", async ({ page, context }) => {
  await openNewAccount(page);
  const download = page.getByRole("link", { name: "Export payments as CSV" });
  await expect(page.getByText("CSV export comes with the Pro plan.")).toBeVisible();
  await expect(download).toHaveCount(0);

  const other = await context.newPage();
  await other.goto("/checkout?price=lifetime");
  await payWith(other, "4242424242424242");
  await expect(other.getByRole("heading", { name: "You’re all set" })).toBeVisible();

  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await expect(download).toBeVisible();
});
