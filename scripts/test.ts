import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startChild } from "./lib/child";

// Runs both suites at once, since each spends part of its time waiting. The browser tests report second.
const folder = mkdtempSync(join(tmpdir(), "keelson-"));
const report = join(folder, "report");
const output = openSync(report, "w");
const register = ["--import", import.meta.resolve("./lib/register.mjs")];
const browser = startChild(process.execPath, [...register, "tests/e2e/support/run.ts"], { output });
const unit = await startChild(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]).exited;
console.log("Waiting for the browser tests.");
process.exitCode = (await browser.exited) || unit;
closeSync(output);
process.stdout.write(readFileSync(report));
rmSync(folder, { recursive: true });
