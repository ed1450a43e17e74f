import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createEmulator } from "emulate";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startChild } from "@/scripts/lib/child";
import { callCron } from "@/scripts/lib/cron";
import { runServers } from "@/scripts/lib/lifetime";
import { loadEnvFiles } from "@/scripts/lib/load-env";
import { prepareDatabase, startNext } from "@/scripts/lib/node";
import { freePort } from "@/scripts/lib/ports";
import { waitForPage } from "@/scripts/lib/wait-for-page";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { startSimulator } from "@/simulator";
import { findBrowser } from "./browser";

const DIST = ".next-e2e";
const PLAYWRIGHT = fileURLToPath(import.meta.resolve("@playwright/test/cli"));

await runServers(async (onExit) => {
  const playwright = (env) =>
    startChild(process.execPath, [PLAYWRIGHT, "test", ...process.argv.slice(2)], { env, signal: "SIGINT" });
  if (process.argv.includes("--help")) return void (await playwright(process.env).exited);

  const shellEnv = { ...process.env };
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

  const github = await createEmulator({
    service: "github",
    port: await freePort(),
    seed: { github: { users: [{ login: "octo", name: "Octo Tester", email: "octo@example.com" }] } },
  });
  onExit(() => github.close());

  const env = {
    ...shellEnv,
    ...blanks,
    ...Object.assign({}, ...Object.values(simulator.env)),
    NODE_ENV: "production",
    NEXT_DIST_DIR: DIST,
    TSX_TSCONFIG_PATH: "tsconfig.tests.json",
    APP_URL: appUrl,
    DATABASE_URL: postgres.url,
    BETTER_AUTH_SECRET: randomBytes(32).toString("hex"),
    CRON_SECRET: cronSecret,
    CLOCK_OFFSET_FILE: clockFile,
    GITHUB_CLIENT_ID: "test",
    GITHUB_CLIENT_SECRET: "test",
    E2E_GITHUB_URL: github.url,
  };
  await prepareDatabase(env, "stripe");

  if (process.env.E2E_SKIP_BUILD !== "1" || !existsSync(join(DIST, "BUILD_ID"))) {
    if ((await startNext(["build"], env).exited) !== 0) throw new Error("The production build failed.");
  }
  const app = startNext(["start", "-H", "localhost", "-p", String(port)], {
    ...env,
    NODE_OPTIONS: `--import ${import.meta.resolve("./reroute.mjs")}`,
  });
  onExit(app.stop);
  await waitForPage(`${appUrl}/api/health`, app);

  const tests = playwright({ ...env, SIMULATOR_URL: simulator.url, E2E_LAUNCH_OPTIONS: JSON.stringify(browser) });
  onExit(tests.stop);
  process.exitCode = await tests.exited;
});
