import { expect, test } from "./fixtures";
import { mailTo, shoot, simulator, subjectsTo, subscribe } from "./steps";

const plan = (page) => page.getByRole("region", { name: "Current plan" });
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

async function switchTo(page, price, terms) {
  await page.getByRole("link", { name: `Switch to ${price}` }).click();
  await expect(page.getByRole("dialog")).toContainText(terms);
}

test("an upgrade says what it costs, and takes effect at once", async ({ page }) => {
  await subscribe(page, "starter-monthly");
  await expect(plan(page)).toContainText(/\$9 on \w+ \d+/);
  await switchTo(page, "Pro, monthly", /You pay \$20 today, then \$29 a month from \w+ \d+/);
  await shoot(page, "upgrade");
  await page.getByRole("button", { name: "Confirm change" }).dblclick();

  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(plan(page)).toContainText("Pro, monthly");
  await expect(page.getByRole("row", { name: /Plan change/ })).toHaveCount(1);
  await expect(page).toHaveURL("/settings/billing");
});

test("a declined upgrade says so, and leaves the old plan", async ({ page }) => {
  await subscribe(page, "starter-monthly", "4000000000000341");
  await switchTo(page, "Pro, monthly", "You pay");
  await press(page, "Confirm change");

  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Your card was declined");
  await press(page, "Go back");
  await expect(plan(page)).toContainText("Starter, monthly");
});

test("a downgrade waits for the end of the period, and can be undone", async ({ page }) => {
  await subscribe(page, "pro-monthly");
  await switchTo(page, "Starter, monthly", "You keep Pro, monthly until");
  await press(page, "Confirm change");
  await expect(plan(page)).toContainText("changes to Starter, monthly on");
  await expect(plan(page)).toContainText("$9 on");
  await shoot(page, "downgrade");

  await press(page, "Undo change");
  await expect(plan(page)).not.toContainText("changes to");
  await expect(plan(page)).toContainText("$29 on");
});

test("a cancellation is confirmed by mail, and can be undone", async ({ page }) => {
  const email = await subscribe(page, "pro-monthly");
  await press(page, "Cancel subscription");
  await page.getByLabel("Why are you leaving?").fill("Too dear");
  await shoot(page, "cancel");
  await press(page.getByRole("dialog"), "Cancel subscription");
  await expect(plan(page)).toContainText("Your subscription ends on");
  await expect
    .poll(() => subjectsTo(email))
    .toEqual(["Confirm your address", expect.stringContaining("receipt"), expect.stringContaining("ends on")]);

  await press(page, "Keep subscription");
  await expect(plan(page)).not.toContainText("ends on");
  await expect(plan(page)).toContainText("Next payment");
  await page.goto(`${process.env.SIMULATOR_URL}/mailbox/${(await mailTo(email))[1].id}`);
  await expect(page.frameLocator("iframe").getByRole("link", { name: "View invoice" })).toBeVisible();
  await shoot(page, "receipt");
});

test("a subscription can be paused and resumed", async ({ page }) => {
  await subscribe(page, "pro-monthly");
  await press(page, "Pause");
  await press(page, "Pause subscription");
  await expect(plan(page)).toContainText("Paused");

  await press(page, "Resume");
  await press(page, "Resume and pay");
  await expect(plan(page)).toContainText("Active");
});

test("a failed renewal warns, pauses access, and recovers with a new card", async ({ page }) => {
  const email = await subscribe(page, "pro-monthly", "4000000000000341");
  await simulator("advance", { duration: "39d" });
  await page.reload();
  await expect(page.getByText("Your subscription’s features are paused")).toBeVisible();
  await shoot(page, "overdue");

  await press(page, "Update payment method");
  await press(page, "Update card");
  await page.getByRole("link", { name: "Return to the app" }).click();
  await expect(plan(page)).toContainText("Active");
  await expect(page.getByText("Your last payment failed")).toBeHidden();
  await expect
    .poll(async () => (await subjectsTo(email)).join("|"))
    .toMatch(/receipt.*payment failed\|.*failed again.*pauses on.*is paused.*went through$/);
});
