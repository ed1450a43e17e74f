import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { afterEach, beforeEach, expect, test } from "vitest";
import { identify } from "@/scripts/lib/lock";

// A project with one local package, so that real npm runs without a registry. Its install waits while `hold` exists.
const HOOK = `const fs = require("node:fs");
  fs.writeFileSync("npm-pid", String(process.ppid));
  setInterval(() => fs.existsSync("hold") || process.exit(), 20);`;

let folder: string;
const at = (name: string) => join(folder, name);

function depend(version: string) {
  const project = { name: "app", devDependencies: { tool: "file:tool" } };
  const packages = { "": project, "node_modules/tool": { resolved: "tool", link: true }, tool: { version, dev: true } };
  writeFileSync(at("package.json"), JSON.stringify({ ...project, scripts: { install: "exec node hook.cjs" } }));
  writeFileSync(at("package-lock.json"), JSON.stringify({ lockfileVersion: 3, packages }));
  writeFileSync(at("tool/package.json"), JSON.stringify({ name: "tool", version }));
}

function install() {
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    NODE_ENV: "production",
    npm_config_offline: "true",
    npm_config_update_notifier: "false",
  };
  return spawn(process.execPath, [resolve("scripts/install.mjs")], { cwd: folder, env });
}

async function startHeldInstall() {
  writeFileSync(at("hold"), "");
  const installer = install();
  await expect.poll(() => readFileSync(at("npm-pid"), "utf8"), { timeout: 60_000 }).not.toBe("");
  return installer;
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "keelson install "));
  mkdirSync(at("tool"));
  writeFileSync(at("hook.cjs"), HOOK);
  depend("1.0.0");
});
afterEach(() => rmSync(folder, { recursive: true }));

test("dependencies install once, also under NODE_ENV=production, and again when the lock changes", async () => {
  expect(await text(install().stderr)).toContain("Installing");
  expect(existsSync(at("node_modules/tool"))).toBe(true);
  expect(await text(install().stderr)).toBe("");
  depend("2.0.0");
  expect(await text(install().stderr)).toContain("Installing");
});

test("an interrupted install leaves no npm behind to spoil the next one", async () => {
  const installer = await startHeldInstall();
  installer.kill("SIGINT");
  expect((await once(installer, "exit"))[0]).toBe(1);
  expect(identify(Number(readFileSync(at("npm-pid"), "utf8")))).toBeUndefined();
});

test("a second command waits for the install of the first", async () => {
  await startHeldInstall();
  const second = install();
  const output = text(second.stderr);
  await once(second.stderr, "readable");
  rmSync(at("hold"));
  expect(await output).toMatch(/^Waiting[^\n]*\n$/);
});
