import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test } from "vitest";
import { writeJson } from "@/scripts/lib/files";
import { acquireLock } from "@/scripts/lib/lock";
import { scriptArguments } from "@/scripts/lib/node";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "keelson commands "));
  mkdirSync(join(folder, ".keelson"));
});
afterEach(() => rmSync(folder, { recursive: true }));

function run(script: string, variables = {}) {
  const env = { PATH: process.env.PATH, TSX_TSCONFIG_PATH: resolve("tsconfig.json"), ...variables };
  return spawnSync(process.execPath, scriptArguments(script), { cwd: folder, env, encoding: "utf8", timeout: 60_000 });
}

function expectRefusal({ status, stderr }, message: string) {
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
}

const holdDevLock = () => acquireLock(join(folder, ".keelson/dev.lock"), () => "held");

test("a bad value stops dev with its name and no stack", () => {
  expectRefusal(run("dev.ts", { PORT: "eighty" }), "PORT must be a number");
});

test("dev names a busy port", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { port } = server.address();
  expectRefusal(run("dev.ts", { PORT: String(port) }), `Port ${port} is in use`);
});

test("a second dev in one clone is refused", () => {
  holdDevLock();
  expectRefusal(run("dev.ts"), `already running in this folder (process ${process.pid})`);
});

test("a lock whose pid now belongs to another process is taken over", () => {
  writeJson(join(folder, ".keelson/dev.lock"), { pid: process.ppid, identity: "an earlier process" });
  expect(holdDevLock).not.toThrow();
});

test("an .env.local with a BOM and CRLF works", () => {
  writeFileSync(join(folder, ".env.local"), `\uFEFFDATABASE_URL=${process.env.DATABASE_URL}\r\nOTHER=1\r\n`);
  expect(run("migrate.ts").stdout).toContain("up to date");
});

test("an .env.local in UTF-16 is named", () => {
  writeFileSync(join(folder, ".env.local"), "\uFEFFPORT=4000\r\n", "utf16le");
  expectRefusal(run("migrate.ts"), ".env.local is saved as UTF-16");
});

test("commands use the database of a running dev, and not of a dead one", () => {
  writeJson(join(folder, ".keelson/dev.json"), { env: { DATABASE_URL: process.env.DATABASE_URL } });
  expectRefusal(run("migrate.ts"), "Set DATABASE_URL");
  holdDevLock();
  expect(run("migrate.ts").stdout).toContain("up to date");
});
