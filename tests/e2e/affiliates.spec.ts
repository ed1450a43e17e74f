import { expect, test, visitor } from "./fixtures";
import { inDialog, openAdmin, press, query, shoot, subscribe } from "./steps";

test("an affiliate's link earns a commission, which an admin marks as paid", async ({ page, browser, baseURL }) => {
  await openAdmin(page);
  await page.goto("/affiliates");
  await press(page, "Get my link");
  const buyer = await browser.newPage({ baseURL, extraHTTPHeaders: visitor() });
  await buyer.goto(await page.getByLabel("Your link").inputValue());
  await subscribe(buyer, "pro-monthly");
  await buyer.close();

  await query(
    "update payments set paid_at = paid_at - interval '31 days' where account_id in (select account_id from referrals)",
  );
  await page.goto("/admin/affiliates");
  await inDialog(page, "Mark as paid", {}, "Mark as paid");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.goto("/affiliates");
  await expect(page.getByRole("region", { name: "Payouts" })).toContainText("$5.80");
  await shoot(page, "affiliates");
});
