import { expect, test } from "./fixtures";
import { press, shoot, subscribe } from "./steps";

test("a subscriber sets a spending limit, typed with a comma, and clears it", async ({ page }) => {
  await subscribe(page, "pro-monthly");
  const { usage } = await (await page.request.get("/api/billing")).json();
  test.skip(!usage["api-calls"].overage, "The provider cannot bill overage.");
  const section = page.getByRole("region", { name: "Spending limit" });
  const save = async (typed) => {
    await page.getByLabel("Limit in USD").fill(typed);
    await press(page, "Save limit");
  };
  await expect(section).toContainText("$490");

  await press(page, "Change limit");
  await save("lots");
  await expect(page.getByRole("dialog")).toContainText("Enter an amount");
  await shoot(page, "ceiling-form");
  await save("12,50");
  await expect(section).toContainText("$12.50");
  await shoot(page, "ceiling");

  await press(page, "Change limit");
  await save("");
  await expect(section).toContainText("$490");
});
