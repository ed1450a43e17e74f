import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";

/** Lints `files` with the project's configuration, and returns those that break `rule`. */
function offenders(rule: string, files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "keelson-lint-"));
  for (const name of ["biome.json", "tsconfig.json", "package.json"]) cpSync(name, join(folder, name));
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), source);
  }
  const args = ["lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const { stdout } = spawnSync(process.execPath, [biome, ...args], { cwd: folder, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  const errors = stdout.split("\n").filter((line) => line.startsWith("::error") && line.includes(rule));
  return Object.keys(files).filter((name) => errors.some((line) => line.includes(`${name},`)));
}

function refused(imports: string[][]) {
  const names = imports.map(([folder], index) => `${folder}/case-${index}.ts`);
  const files = Object.fromEntries(imports.map(([, source], index) => [names[index], `import "${source}";`]));
  return offenders("noRestrictedImports", files).map((name) => imports[names.indexOf(name)]);
}

const LAYERS = ["app", "components", "lib", "payment", "db", "config"];
const spellings = (folder: string) => [`@/${folder}`, `@/${folder}/a/b`, `../${folder}`, `../${folder}/a`];

test("the linter refuses every upward import, however it is spelt", () => {
  const upward = LAYERS.flatMap((layer, index) =>
    [...LAYERS.slice(0, index), "simulator", "scripts", "tests"].flatMap(spellings).map((source) => [layer, source]),
  );
  expect(refused(upward)).toEqual(upward);
});

test("the linter keeps pages off the database, adapters off it too, and the simulator off the app", () => {
  const shortcuts = [
    ["app", "@/db"],
    ["components/billing", "../../db/schema"],
    ["components", "drizzle-orm"],
    ["lib", "@/payment/providers/stripe"],
    ["lib", "stripe"],
    ["payment", "next/headers"],
    ["payment/providers/stripe", "@/db"],
    ["payment/providers/stripe", "../../../lib/auth"],
    ["simulator", "@/config/plans"],
    ["simulator", "../payment"],
  ];
  expect(refused(shortcuts)).toEqual(shortcuts);
});

test("the linter keeps the core off the optional parts, and lets a part use its own files", () => {
  const intoParts = [
    ["app/[locale]/(app)/dashboard", "@/lib/projects"],
    ["app/api/cron", "@/lib/ai/expire"],
    ["components/app", "../newsletter/form"],
    ["lib/account", "@/lib/affiliates/referrals"],
    ["lib/jobs", "../outgoing/deliver"],
  ];
  const allowed = [
    ["lib/account", "@/lib/parts"],
    ["lib/parts", "@/lib/projects"],
    ["components/newsletter", "@/lib/newsletter/subscribe"],
  ];
  expect(refused([...intoParts, ...allowed])).toEqual(intoParts);
});

test("the linter refuses every import that goes up the rooms of payment/, and keeps the rules pure", () => {
  const rooms = ["operator", "customer", "intake", "store", "rules", "providers", "model"];
  const pairs = (others) =>
    rooms.flatMap((room, index) =>
      others(index).flatMap((other) => [
        [`payment/${room}`, `../${other}/a`],
        [`payment/${room}`, `@/payment/${other}/a`],
        [`payment/${room}/inner`, `../../${other}/a`],
      ]),
    );
  const upward = [
    ...pairs((index) => rooms.slice(0, index)),
    ...["@/db", "@/db/schema", "drizzle-orm", "../model/clock"].map((source) => ["payment/rules", source]),
  ];
  expect(refused([...upward, ...pairs((index) => rooms.slice(index + 1))])).toEqual(upward);
});

test("the linter allows imports that go down", () => {
  const downward = [
    ["app", "@/components/ui/button"],
    ["components", "@/lib/utils"],
    ["lib", "@/payment"],
    ["lib", "@/db"],
    ["payment", "@/db/schema"],
    ["payment/providers/stripe", "stripe"],
    ["db", "@/config/env"],
  ];
  expect(refused(downward)).toEqual([]);
});

test("the linter refuses an import cycle", () => {
  const files = {
    "lib/a.ts": 'import { b } from "@/lib/b"; export const a = () => b;',
    "lib/b.ts": 'import { a } from "./a"; export const b = () => a;',
    "lib/c.ts": 'import { a } from "./a"; export const c = () => a;',
  };
  expect(offenders("noImportCycles", files)).toEqual(["lib/a.ts", "lib/b.ts"]);
});
