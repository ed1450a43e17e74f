import { globSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { isListName } from "@/lib/admin/lists";
import { isPartOn, parts } from "@/lib/parts";
import { isOn } from "@/lib/site-links";
import { checkSwitches } from "@/lib/start";
import { configurationNotices } from "@/lib/start/notices";
import { call } from "../support/customer";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();

test("a part's switch takes its links and its admin lists away", async () => {
  for (const { name, links = [], adminLists = {} } of parts.filter(({ name }) => isPartOn(name))) {
    const shown = () => [
      isPartOn(name),
      ...links.map(({ href }) => isOn(href)),
      ...Object.keys(adminLists).map(isListName),
    ];
    expect(shown(), name).not.toContain(false);
    await withEdit(site, { parts: { [name]: false } }, () => expect(shown(), name).not.toContain(true));
  }
  expect(isPartOn("a part that was deleted")).toBe(false);
});

test("a provider that is switched off has no webhook route", async () => {
  const status = async () => (await call(world, `/api/webhooks/${world.provider}`, { body: {} })).status;
  expect(await status()).toBe(400);
  expect(await withEdit(site, { parts: { [world.provider]: false } }, status)).toBe(404);
});

test("a misspelt switch stops the start", () =>
  withEdit(site, { parts: { afiliates: false } }, () => expect(checkSwitches).toThrow("parts.afiliates is no part")));

test("the terminal names what is off for want of a limit, a slug without words, and a plan that is given away", async () => {
  const edits = {
    limits: ["build-minutes"],
    prices: { ...catalog.prices, lifetime: { type: "one-time", plan: "free", amount: 1 } },
  };
  const notices = (await withEdit(catalog, edits, configurationNotices)).join("\n");
  expect(notices).toContain("Teams are off");
  expect(notices).toMatch(/messages\/en\.json lacks .*catalog\.limits\.build-minutes\.name/);
  expect(notices).toContain('The plan "free" has a price');
  for (const { name } of parts.filter(({ needs }) => needs?.limits))
    expect(notices).toContain(`The part "${name}" is off`);
});

test("where payment is required, an account that has not paid can use nothing", async () => {
  const { billingIn } = await import("@/lib/billing");
  const customer = await world.register();
  const claim = () =>
    billingIn({ accountId: customer.accountId, team: null, role: "owner", ahead: 0 }).claimResource({
      resource: "seats",
    });
  await withEdit(catalog, { paymentRequired: true }, async () => {
    await expect(claim()).rejects.toMatchObject({ code: "payment_required" });
    await customer.buy("pro-monthly");
    expect((await claim()).usage.used).toBe(1);
  });
});

test("no two folders of lib/ import each other", () => {
  // The loose files count as one more folder.
  const folders = globSync("*/*", { cwd: "lib" }).map((path) => path.split(/[\\/]/)[0]);
  const folderOf = (path) => folders.find((name) => name === path.split("/")[0]) ?? ".";
  const edges = globSync("**/*.{ts,tsx}", { cwd: "lib" }).flatMap((found) => {
    const file = found.replaceAll("\\", "/");
    return [...readFileSync(`lib/${file}`, "utf8").matchAll(/(?:from |import\()"(@\/lib\/|(?=\.))([^"]+)"/g)]
      .map(([, alias, path]) => [folderOf(file), folderOf(alias ? path : posix.join(posix.dirname(file), path))])
      .filter(([from, to]) => from !== to);
  });
  expect(edges.length).toBeGreaterThan(20);
  expect(edges.filter(([from, to]) => edges.some(([a, b]) => a === to && b === from))).toEqual([]);
});
