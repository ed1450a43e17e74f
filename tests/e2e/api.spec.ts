import { expect, test } from "./fixtures";
import { inDialog, shoot, subscribe } from "./steps";

test("an API key is shown once, its calls are metered, and it can be revoked", async ({ page, request }) => {
  await subscribe(page, "pro-monthly");
  await page.goto("/developers");
  await inDialog(page, "New key", { Name: "Server" }, "Create");
  const headers = { authorization: `Bearer ${await page.getByLabel("Copy your key now").inputValue()}` };
  expect((await request.get("/api/v1/me", { headers })).status()).toBe(200);

  await page.reload();
  await expect(page.getByText("1 of 50,000 used")).toBeVisible();
  await expect(page.getByText("Projected for the month")).toBeVisible();
  await expect(page.getByLabel("Copy your key now")).toBeHidden();
  await shoot(page, "developers");
  await inDialog(page, "Revoke", {}, "Revoke");
  await expect(page.getByText("No keys yet.")).toBeVisible();
  expect((await request.get("/api/v1/me", { headers })).status()).toBe(401);
});
