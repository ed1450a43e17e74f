import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "../e2e/fixtures";
import { mailTo, newEmail, payWith, query, register, shoot } from "../e2e/steps";
import { strayWords } from "./unused";
import { WHOLE } from "./whole";

const name = process.env.CATALOG;
const { catalog, buy, gone, notes } = WHOLE[name];

/** Follows every link from these pages, and gives what is wrong on any page that it reaches. */
async function crawl(page, start) {
  const [paths, problems] = [new Set(start), []];
  page.on("console", (line) => /MISSING_MESSAGE|FORMATTING_ERROR/.test(line.text()) && problems.push(line.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  for (const path of paths) {
    const status = (await page.goto(path)).status();
    if (status !== 200) problems.push(`${path} answers ${status}`);
    // What is written in content/ is the founder's own.
    if (/^\/(docs|blog|changelog|legal|contact)/.test(path)) continue;
    await page.locator("details").evaluateAll((all) => all.map((each) => each.setAttribute("open", "")));
    // The inbox quotes the provider's own names for its events.
    const text = path === "/admin/events" ? "" : await page.locator("body").innerText();
    problems.push(...strayWords(catalog, text).map((words) => `${path}: ${words}`));
    for (const href of await page.locator('a[href^="/"]').evaluateAll((all) => all.map((link) => link.pathname)))
      if (!/^\/(api|checkout|zh|admin\/event$)/.test(href)) paths.add(href);
  }
  return { problems, paths: [...paths] };
}

test(`${name} sells, and shows nothing that it does not use`, async ({ page, request }) => {
  expect((await crawl(page, ["/"])).problems).toEqual([]);
  await page.goto("/");
  await shoot(page, `${name}-home`);
  const { violations } = await new AxeBuilder({ page }).withRules(["color-contrast"]).analyze();
  expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).toEqual([]);

  const email = newEmail();
  await page.goto("/register");
  await register(page, email);
  await expect(page).toHaveURL(catalog.paymentRequired ? "/pricing" : "/dashboard");
  await page.goto("/settings/billing");
  await shoot(page, `${name}-unpaid`);
  await page.goto("/pricing");
  await page.getByRole("link", { name: buy.link }).click();
  await payWith(page, "4242424242424242");
  await page.getByRole("link", { name: "View billing" }).click();
  await expect(page.getByRole("cell", { name: buy.paid })).toBeVisible();
  await shoot(page, `${name}-billing`);
  await page.goto("/dashboard");
  await expect(page.getByRole("definition").filter({ hasText: buy.shows })).toBeVisible();
  await shoot(page, `${name}-dashboard`);
  await expect.poll(async () => (await mailTo(email)).map(({ text }) => text).join()).toContain(buy.paid);
  expect((await mailTo(email)).flatMap(({ text }) => strayWords(catalog, text))).toEqual([]);

  await query("update users set email_verified = true, role = 'admin' where email = $1", email);
  const { problems, paths } = await crawl(page, ["/dashboard"]);
  expect(problems).toEqual([]);
  expect(paths).toEqual(
    expect.arrayContaining(["/settings/billing", "/admin/payments", expect.stringContaining("/admin/accounts/")]),
  );
  await page.goto("/admin");
  await shoot(page, `${name}-admin`);

  for (const path of gone) expect.soft((await page.request.get(path, { maxRedirects: 0 })).status(), path).toBe(404);
  const visitorsToo = gone.filter((path) => !path.includes("admin"));
  for (const path of visitorsToo)
    expect.soft((await request.get(path, { maxRedirects: 0 })).status(), `${path}, signed out`).toBe(404);

  const terminal = readFileSync(process.env.SERVER_LOG, "utf8");
  expect(notes.map((note) => terminal.split(note).length - 1)).toEqual(notes.map(() => 1));
  expect(terminal).not.toMatch(/Error|MISSING_MESSAGE/);
});
