import { expect, test } from "./fixtures";
import { inDialog, openNewAccount, shoot, subscribe } from "./steps";

test("projects are created, renamed and deleted within the plan's limit", async ({ page }) => {
  await openNewAccount(page);
  await inDialog(page, "New project", { Name: "<b>First</b>" }, "Create");
  await expect(page.getByText("<b>First</b>")).toBeVisible();
  await expect(page.getByText("Your plan allows 1 project")).toBeVisible();
  await inDialog(page, "Rename", { Name: "Website" }, "Save");
  await expect(page.getByText("Website")).toBeVisible();
  await shoot(page, "dashboard");
  await inDialog(page, "Delete", {}, "Delete");
  await expect(page.getByText("No projects yet")).toBeVisible();
});

test("a team's workspace has the team's limit, and the personal one its own", async ({ page }) => {
  await subscribe(page, "team-monthly");
  await page.goto("/settings/team");
  await inDialog(page, "Create a team", { "Team name": "Crew" }, "Create team");
  await expect(page.getByRole("button", { name: "Workspace: Crew" })).toBeVisible();
  await page.goto("/dashboard");
  await expect(page.getByText("In use: 0 of Unlimited")).toBeVisible();
  await page.getByRole("button", { name: "Workspace: Crew" }).click();
  await page.getByRole("menuitemradio", { name: "Personal" }).click();
  await expect(page.getByText("In use: 0 of 1")).toBeVisible();
});
