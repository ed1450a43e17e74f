import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { listFiles } from "../../scripts/setup/draft";

// These run on a copy of your project, so their features have names that you will not have used.

const { TSX_TSCONFIG_PATH, NODE_ENV, ...inherited } = process.env;
const env = { ...inherited, NEXT_TELEMETRY_DISABLED: "1" };

function copyProject() {
  const cwd = mkdtempSync(join(tmpdir(), "generate-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const file of listFiles().filter((file) => !/^\.(env|git$)/.test(file))) cpSync(file, join(cwd, file));
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
    return { exit: status, text: stdout + stderr };
  };
  return {
    read,
    node,
    edit: (file, change) => writeFileSync(join(cwd, file), change(read(file))),
    generate: (...args) => node("--import", "./scripts/lib/register.mjs", "scripts/generate.ts", ...args),
    find: (pattern) => globSync(pattern, { cwd }),
    state: () =>
      globSync("{app,components,config,db,drizzle,lib,messages,tests}/**", { cwd })
        .map((path) => (statSync(join(cwd, path)).isFile() ? `${path} ${hash("sha1", read(path))}` : path))
        .sort(),
  };
}

const passes = ({ exit, text }) => expect(exit, text).toBe(0);

test("two features type-check and lint, each with its own migration", { timeout: 400_000 }, () => {
  const { generate, node, read, edit, find } = copyProject();
  edit("config/plans.ts", (text) => `\uFEFF${text.trimStart().replace(/\r?\n/g, "\r\n")}`);
  const first = generate("feature", "Zeppelin berths");
  passes(first);
  expect(first.text).toContain("app/[locale]/(app)/zeppelin-berths/page.tsx");
  passes(generate("feature", "aardwolves", "--singular", "aardwolf"));

  expect(read("config/plans.ts")).toMatch(/^\uFEFF([^\n]*\r\n)+$/);
  expect(read(find("drizzle/*_aardwolves.sql")[0]).match(/CREATE TABLE \S+/g)).toEqual(['CREATE TABLE "aardwolves"']);
  for (const file of find("messages/*.json")) expect(read(file)).toMatch(/"new": "(New|新建) zeppelin berth"/);
  const written = first.text.match(/(?<=^ {2})(?!config|drizzle)\S+\.(tsx?|json)$/gm);
  passes(node("node_modules/@biomejs/biome/bin/biome", "check", "--vcs-enabled=false", ...written));
  passes(node("node_modules/next/dist/bin/next", "typegen"));
  passes(node("node_modules/typescript/bin/tsc", "--noEmit"));
  expect(generate("feature", "zeppelinBerths").text).toContain('The part "zeppelin-berths" exists already');
});

test("a name that is taken is refused with the cause, and nothing changes", () => {
  const { generate, state } = copyProject();
  const before = state();
  for (const [name, cause] of [
    ["payments", 'The table "payments" exists'],
    ["settings", "The address /settings is in use"],
    ["errors", 'has "errors" already'],
    ["arguments", "reserved word in JavaScript"],
    ["references", "reserved word in SQL"],
    ["buttons", "`Button` for two things"],
  ]) {
    expect(generate("feature", name)).toEqual({ exit: 1, text: expect.stringContaining(cause) });
  }
  expect(generate("--help")).toEqual({ exit: 0, text: expect.stringContaining("--singular") });
  expect(state()).toEqual(before);
});

test("a failure at the last step leaves nothing behind", () => {
  const { generate, state, edit } = copyProject();
  const table = 'export const unmigrated = pgTable("unmigrated", {});';
  edit("db/schema.ts", (text) => `import { pgTable } from "drizzle-orm/pg-core";\n${text}\n${table}\n`);
  const before = state();
  expect(generate("feature", "zeppelins")).toEqual({ exit: 1, text: expect.stringContaining("in no migration yet") });
  expect(state()).toEqual(before);
});
