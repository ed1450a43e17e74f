import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startChild } from "@/scripts/lib/child";
import { callCron } from "@/scripts/lib/cron";
import { loadEnvFiles } from "@/scripts/lib/load-env";
import { freePort } from "@/scripts/lib/ports";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { startSimulator } from "@/simulator";
import { findBrowser } from "./browser";

const PLAYWRIGHT = fileURLToPath(import.meta.resolve("@playwright/test/cli"));
const shellEnv = { ...process.env };

export const startPlaywright = (args, env) =>
  startChild(process.execPath, [PLAYWRIGHT, "test", ...args], { env, signal: "SIGINT" });

/** Starts all that the app and its browser tests need, and gives the environment for both. */
export async function startStack(onExit) {
  // Next.js fills only absent variables from the .env files, so a blank keeps the developer's keys out.
  const blanks = Object.fromEntries(
    [...loadEnvFiles("production"), ...inheritedAppVariables()].map((name) => [name, ""]),
  );

  const folder = mkdtempSync(join(tmpdir(), "keelson-e2e-"));
  onExit(() => rmSync(folder, { recursive: true, force: true }));
  const browser = await findBrowser(folder);
  const postgres = await startTemporaryPostgres();
  onExit(postgres.stop);

  const port = await freePort();
  const appUrl = `http://localhost:${port}`;
  const clockFile = join(folder, "clock-offset");
  const cronSecret = randomBytes(32).toString("hex");
  const simulator = await startSimulator({ appUrl, clockFile, onClockMoved: () => callCron(appUrl, cronSecret) });
  onExit(() => simulator.close());

  const env = {
    ...shellEnv,
    ...blanks,
    ...Object.assign({}, ...Object.values(simulator.env)),
    NODE_ENV: "production",
    APP_URL: appUrl,
    DATABASE_URL: postgres.url,
    BETTER_AUTH_SECRET: randomBytes(32).toString("hex"),
    CRON_SECRET: cronSecret,
    CLOCK_OFFSET_FILE: clockFile,
    SIMULATOR_URL: simulator.url,
    E2E_LAUNCH_OPTIONS: JSON.stringify(browser),
  };
  return { env, folder, serve: ["start", "-H", "localhost", "-p", String(port)] };
}
