import { expect, test, visitor } from "./fixtures";
import { followMail, inDialog, newEmail, press, register, shoot, simulator, subscribe } from "./steps";

test("an owner buys a seat and invites somebody, who registers and joins", async ({ page, browser }) => {
  await subscribe(page, "team-monthly");
  await simulator("advance", { duration: "14d" });
  await page.goto("/settings/team");
  await inDialog(page, "Create a team", { "Team name": "Crew" }, "Create team");
  await expect(page.getByText("In use: 1 of 1")).toBeVisible();
  const email = newEmail();
  await inDialog(page, "Invite somebody", { Email: email }, "Send invitation");
  await expect(page.getByText("The plan allows 1 seat")).toBeVisible();
  await press(page, "Go back");

  await inDialog(page, "Change seats", { "Number of seats": "2" }, "See the price");
  await expect(page.getByRole("dialog")).toContainText(/You pay \$4\d.* today, then \$98 a month/);
  await press(page, "Confirm change");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.goto("/settings/team");
  await inDialog(page, "Invite somebody", { Email: email }, "Send invitation");
  await expect(page.getByText("In use: 2 of 2")).toBeVisible();

  const guest = await (await browser.newContext({ extraHTTPHeaders: visitor() })).newPage();
  await followMail(guest, email, "Join Crew");
  await guest.getByRole("link", { name: "Create an account" }).click();
  await register(guest, email);
  await expect(guest.getByText("Confirm your address by")).toBeVisible();
  await followMail(guest, email, "Confirm your address");
  await press(guest, "Confirm address");
  await guest.getByRole("link", { name: "Continue" }).click();
  await shoot(guest, "invitation");
  await press(guest, "Accept");
  const plan = async () => (await (await guest.request.get("/api/billing")).json()).plan;
  await expect.poll(plan).toBe("team");
  await guest.getByRole("button", { name: "Workspace: Crew" }).click();
  await guest.getByRole("menuitemradio", { name: "Personal" }).click();
  await expect.poll(plan).toBe("free");

  await page.reload();
  await shoot(page, "team");
  await inDialog(page, "Remove", {}, "Remove");
  await expect(page.getByText("In use: 1 of 2")).toBeVisible();
});
