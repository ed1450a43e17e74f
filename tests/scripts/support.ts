import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export function billing(...args) {
  const options = { encoding: "utf8", env: { PATH: process.env.PATH } };
  return spawnSync(
    process.execPath,
    ["--import", "./scripts/lib/register.mjs", "scripts/billing.ts", ...args],
    options,
  );
}

export function inspect(provider, contents) {
  const folder = mkdtempSync(join(tmpdir(), "inspect "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "event.json"), contents);
  const { status, stdout } = billing("inspect", provider, join(folder, "event.json"));
  return { exit: status, ...JSON.parse(stdout) };
}
