import { existsSync, rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { checkConfiguration } from "@/config/check";
import { env, readSetting } from "@/config/env";
// Not through the facade, which takes longer to load than everything else here.
import { defaultProvider } from "@/payment/provider";
import { claim } from "./dev/claim";
import { fingerprint } from "./dev/fingerprint";
import { SIMULATOR_STATE, startSimulation } from "./dev/simulation";
import type { Child } from "./lib/child";
import { callCron } from "./lib/cron";
import { type RunningDev, statePath, type Variables } from "./lib/dev-state";
import { readJson, writeJson } from "./lib/files";
import { type OnExit, runServers } from "./lib/lifetime";
import { loadEnvFiles } from "./lib/load-env";
import { prepareDatabase, startNext } from "./lib/node";
import { isInitialised, planCluster } from "./postgres/cluster";
import { startPostgres } from "./postgres/server";

const HELP = `Usage: npm run dev

Starts Postgres, the payment simulator and the app. Ctrl-C stops them.
PORT moves the app (3000). DATABASE_URL replaces the embedded Postgres. See docs/development.md.`;

const CRON_EVERY_MS = 15_000;

async function dev(onExit: OnExit): Promise<void> {
  if (parseArgs({ options: { help: { type: "boolean", short: "h" } } }).values.help) return console.log(HELP);

  Object.assign(process.env, { NODE_ENV: "development" });
  // Next.js gets the shell's variables only, so that it loads the .env files itself and follows edits to them.
  const shellEnv = { ...process.env };
  loadEnvFiles("development");
  checkConfiguration();
  const port = Number(readSetting("PORT") ?? 3000);
  await claim(port, onExit);

  const { APP_URL: appUrl, DATABASE_URL } = env();
  const cluster = DATABASE_URL ? undefined : await planCluster(statePath());
  const added: Variables = { APP_URL: appUrl, ...(cluster && { DATABASE_URL: cluster.url }) };
  const hadState = cluster !== undefined && isInitialised(cluster) && existsSync(SIMULATOR_STATE);

  const provider = defaultProvider();
  const cron = (): Promise<void> => callCron(`http://localhost:${port}`, env().CRON_SECRET);
  const simulation = await startSimulation(`http://localhost:${port}`, provider, cron);
  onExit(simulation.close);
  Object.assign(added, simulation.env);

  let next: Child | undefined;
  let postgres: Child | undefined;
  onExit(() => postgres?.stop());
  onExit(() => next?.stop());
  const startApp = (): Child =>
    startNext(["dev", "-H", "localhost", "-p", String(port)], { ...shellEnv, ...added, PORT: String(port) });

  const publishTo = simulation.coversDefaultProvider ? provider : undefined;
  const [preparedFile, sources] = [statePath("prepared.json"), fingerprint(publishTo)];
  const prepared = hadState && readJson<string>(preparedFile) === sources;
  // With nothing to migrate or publish, Postgres is up long before Next.js has compiled a page.
  if (prepared) next = startApp();
  if (cluster) postgres = await startPostgres(cluster);
  if (!prepared) {
    console.log("Preparing the database.");
    rmSync(preparedFile, { force: true });
    await prepareDatabase({ ...process.env, ...added }, publishTo);
    if (cluster) writeJson(preparedFile, sources);
  }
  next ??= startApp();

  writeJson(statePath("dev.json"), { appUrl, simulatorUrl: simulation.url, env: added } satisfies RunningDev);
  console.log(`
  App        ${appUrl}
  Simulator  ${simulation.url}
  Mailbox    ${simulation.env.RESEND_API_URL ? `${simulation.url}/mailbox` : "not used: mail is really sent"}
  Database   ${cluster ? `127.0.0.1:${cluster.port} (its URL is in .keelson/dev.json)` : "DATABASE_URL"}
  Payments   ${provider}, ${publishTo ? "simulated" : "with your keys. Publish the catalog: npm run billing -- publish --apply"}
`);

  setInterval(cron, CRON_EVERY_MS);
  const stopped = [next.exited.then(() => "Next.js stopped.")];
  if (cluster && postgres)
    stopped.push(postgres.exited.then(() => `Postgres stopped. See ${cluster.home}/postgres.log.`));
  throw new Error(await Promise.race(stopped));
}

await runServers(dev, 0);
