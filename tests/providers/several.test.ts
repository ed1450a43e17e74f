import { execFileSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { capabilitiesOf, providerNames } from "@/payment";
import { requireSettings } from "@/payment/provider";
import { MAIN_PROVIDER } from "../fixtures/provider";

const METHODS = {
  portal: "createPortal",
  adjust: "changeNow",
  cancel: "cancel",
  uncancel: "uncancel",
  pause: "pause",
  refund: "refund",
  discounts: "publishDiscount",
  usage: "reportUsage",
  invoiceOnDemand: "invoiceUrl",
};

test.each(providerNames())("the docs' table, the capabilities and the adapter of %s agree", async (name) => {
  const rows = readFileSync("docs/providers.md", "utf8")
    .split("\n")
    .filter((line) => /^\| (`\w+`|Capability)/.test(line))
    .map((line) => line.split("|").map((cell) => cell.trim()));
  const column = rows[0].findIndex((cell) => cell.includes(`(${name}.md)`));
  const documented = rows.filter((row) => row[column] === "yes").map((row) => /`(\w+)`/.exec(row[1])[1]);
  expect(documented.sort()).toEqual(capabilitiesOf(name).toSorted());

  const adapter = await requireSettings(name).load();
  for (const [capability, method] of Object.entries(METHODS))
    expect(method in adapter, method).toBe(documented.includes(capability));
});

test("no code outside a provider's folder asks which provider it has", () => {
  const comparison = new RegExp(`(===?|!==?|case) "(${providerNames().join("|")})"`);
  const files = globSync("{app,components,lib,payment,scripts}/**/*.{ts,tsx}").filter(
    (file) => !/providers[/\\]\w+[/\\]/.test(file),
  );
  expect(files.filter((file) => comparison.test(readFileSync(file, "utf8")))).toEqual([]);
});

const SDKS = {
  stripe: ["stripe"],
  paddle: ["@paddle/paddle-node-sdk"],
  creem: ["creem", "creem/models/errors"],
  polar: ["@polar-sh/sdk/2026-10"],
};

test("only the SDK of the provider in use is loaded", () => {
  const program = `
    const loaded = new Set();
    (await import("node:module")).registerHooks({ resolve: (name, context, next) => (loaded.add(name), next(name, context)) });
    const sdks = () => [...loaded].filter((name) => /^(stripe|creem|@paddle|@polar)/.test(name));
    const payment = await import("./payment/index.ts");
    const before = sdks();
    await payment.inspectPayload("${MAIN_PROVIDER}", {}).catch(() => {});
    console.log(JSON.stringify([before, sdks()]));`;
  const output = execFileSync(process.execPath, [
    "--import",
    "./scripts/lib/register.mjs",
    "--input-type=module",
    "-e",
    program,
  ]);
  expect(JSON.parse(output)).toEqual([[], SDKS[MAIN_PROVIDER] ?? []]);
});
