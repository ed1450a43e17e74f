import { expect, test } from "./fixtures";
import { command, inDialog, openNewAccount, payWith, press, shoot, subscribe } from "./steps";

const CARD = "4242424242424242";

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
  await payWith(page, CARD);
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

test("an API key is shown once, its calls are metered, and it can be revoked", async ({ page, request }) => {
  await subscribe(page, "pro-monthly");
  await page.goto("/developers");
  await inDialog(page, "New key", { Name: "Server" }, "Create");
  const headers = { authorization: `Bearer ${await page.getByLabel("Copy your key now").inputValue()}` };
  expect((await request.get("/api/v1/projects", { headers })).status()).toBe(200);

  await page.reload();
  await expect(page.getByText("1 of 50,000 used")).toBeVisible();
  await expect(page.getByText("Projected for the month")).toBeVisible();
  await expect(page.getByLabel("Copy your key now")).toBeHidden();
  await shoot(page, "developers");
  await inDialog(page, "Revoke", {}, "Revoke");
  await expect(page.getByText("No keys yet.")).toBeVisible();
  expect((await request.get("/api/v1/projects", { headers })).status()).toBe(401);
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
  await expect(page.getByRole("cell", { name: "$12.50" })).toBeVisible();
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
    await expect(page.getByRole("cell", { name: "$21.75" })).toBeVisible();
  } finally {
    command("billing", "discount", "launch", "--archive", "--apply");
  }
});
