import { existsSync } from "node:fs";
import { join } from "node:path";
import { createEmulator } from "emulate";
import { runServers } from "@/scripts/lib/lifetime";
import { prepareDatabase, startNext } from "@/scripts/lib/node";
import { freePort } from "@/scripts/lib/ports";
import { waitForPage } from "@/scripts/lib/wait-for-page";
import { MAIN_PROVIDER } from "../../fixtures/provider";
import { startPlaywright, startStack } from "./stack";

const DIST = ".next-e2e";

await runServers(async (onExit) => {
  const args = process.argv.slice(2);
  if (args.includes("--help")) return void (await startPlaywright(args, process.env).exited);

  const stack = await startStack(onExit);
  const github = await createEmulator({
    service: "github",
    port: await freePort(),
    seed: { github: { users: [{ login: "octo", name: "Octo Tester", email: "octo@example.com" }] } },
  });
  onExit(() => github.close());

  const env = {
    ...stack.env,
    NEXT_DIST_DIR: DIST,
    TSX_TSCONFIG_PATH: "tsconfig.tests.json",
    GITHUB_CLIENT_ID: "test",
    GITHUB_CLIENT_SECRET: "test",
    E2E_GITHUB_URL: github.url,
  };
  await prepareDatabase(env, MAIN_PROVIDER);

  if (process.env.E2E_SKIP_BUILD !== "1" || !existsSync(join(DIST, "BUILD_ID"))) {
    if ((await startNext(["build"], env).exited) !== 0) throw new Error("The production build failed.");
  }
  const app = startNext(stack.serve, { ...env, NODE_OPTIONS: `--import ${import.meta.resolve("./reroute.mjs")}` });
  onExit(app.stop);
  await waitForPage(`${env.APP_URL}/api/health`, app);

  const tests = startPlaywright(args, env);
  onExit(tests.stop);
  process.exitCode = await tests.exited;
});
