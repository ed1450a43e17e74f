import { setTimeout as sleep } from "node:timers/promises";
import { startChild } from "@/scripts/lib/child";
import { type RunningDev, runningDev, statePath } from "@/scripts/lib/dev-state";
import { NEXT } from "@/scripts/lib/node";
import { freePort } from "@/scripts/lib/ports";
import { waitForPage } from "@/scripts/lib/wait-for-page";
import { planCluster } from "@/scripts/postgres/cluster";
import { startPostgres } from "@/scripts/postgres/server";
import { machine, median } from "./measure";

const TARGET = 1.3;
/** Next.js writes its compiler cache once it is idle, and a start is only warm with that cache. */
const CACHE_WRITE_MS = 15_000;

export async function startup(runs: number): Promise<void> {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Start this with `npm run bench`.");
  if (runningDev()) throw new Error("Stop `npm run dev` first.");
  const port = String(await freePort());
  let devEnv: RunningDev["env"] = {};

  async function firstPage(args: string[], extra: RunningDev["env"], linger = 0): Promise<number> {
    const env = {
      ...process.env,
      NODE_ENV: "development" as const,
      ...extra,
      PORT: port,
      NEXT_TELEMETRY_DISABLED: "1",
    };
    const start = performance.now();
    const server = startChild(process.execPath, args, { env, output: "ignore", signal: "SIGINT" });
    try {
      await waitForPage(`http://localhost:${port}/`, server);
      const seconds = (performance.now() - start) / 1000;
      devEnv = runningDev()?.env ?? devEnv;
      await sleep(linger);
      return seconds;
    } finally {
      await server.stop();
    }
  }

  const whole = (linger?: number): Promise<number> => firstPage([npm, "run", "dev"], {}, linger);
  async function alone(): Promise<number> {
    // The same variables and a database that is already up, so both sides serve the same page.
    const postgres = devEnv.DATABASE_URL ? await startPostgres(await planCluster(statePath())) : undefined;
    return firstPage([NEXT, "dev", "-H", "localhost"], devEnv).finally(postgres?.stop);
  }

  await whole(CACHE_WRITE_MS);
  await alone();
  const pairs: { dev: number; next: number }[] = [];
  for (let run = 1; run <= runs; run++) {
    const pair = { dev: await whole(), next: await alone() };
    console.log(`run ${run}   npm run dev ${pair.dev.toFixed(2)} s   next dev ${pair.next.toFixed(2)} s`);
    pairs.push(pair);
  }

  const [dev, next] = [median(pairs.map((pair) => pair.dev)), median(pairs.map((pair) => pair.next))];
  console.log(`median  npm run dev ${dev.toFixed(2)} s   next dev ${next.toFixed(2)} s`);
  console.log(`ratio   ${(dev / next).toFixed(2)} (${machine()})`);
  if (dev / next > TARGET) throw new Error(`The ratio is above the target of ${TARGET}.`);
}
