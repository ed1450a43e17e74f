import { expect, test } from "./fixtures";
import { openNewAccount, payWith, press, shoot } from "./steps";

test("credits are bought, and spent by the assistant and on an image", async ({ page }) => {
  await openNewAccount(page);
  await page.goto("/assistant");
  await page.getByLabel("Your message").fill("Hello <b>there</b>");
  await press(page, "Send");
  await expect(
    page
      .getByRole("main")
      .getByRole("link", { name: /credits|top up/i })
      .last(),
  ).toBeVisible();

  await page.goto("/checkout?price=credits-1000");
  await payWith(page, "4242424242424242");
  await page.getByRole("link", { name: "View billing" }).click();
  await page.goto("/assistant");
  await page.getByLabel("Your message").fill("Hello <b>there</b>");
  await press(page, "Send");
  await expect(page.getByRole("log")).toContainText(/You wrote:\s+Hello <b>there<\/b>1 credit/);
  await shoot(page, "assistant");

  await page.goto("/images");
  await page.getByLabel("Description").fill("A boat");
  await press(page, "Create for 20 credits");
  await expect(page.getByRole("img", { name: "A boat" })).toBeVisible();
  await page.goto("/credits");
  await expect(page.getByText("979", { exact: true })).toBeVisible();
  await shoot(page, "credits");
});
