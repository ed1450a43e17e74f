import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { checkConfiguration } from "@/config/check";
import { closeDatabase } from "@/db";
import { listDeadJobs, retryDeadJob } from "@/lib/jobs/dead";
import { runJobs } from "@/lib/jobs/run";
import { runScheduledWork } from "@/lib/jobs/scheduled";
import { loadEnv } from "./lib/load-env";
import { explain, runCommand } from "./lib/run-command";

const HELP = `Usage: npm run worker -- [--dead | --retry <id>]

Runs jobs and scheduled work until it is stopped, in place of /api/cron. Any number may run.

  --dead        Lists the jobs that have used up their retries
  --retry <id>  Puts one of them back in the queue`;

const POLL_MS = 2000;
const SCHEDULE_MS = 60_000;

async function work(): Promise<void> {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop.abort());
  console.log("The worker is running.");
  for (let scheduledAt = -Infinity; !stop.signal.aborted; ) {
    try {
      if (performance.now() - scheduledAt < SCHEDULE_MS) await runJobs(stop.signal);
      else {
        scheduledAt = performance.now();
        // Bounded, so that a long reconciliation does not hold up the jobs.
        await runScheduledWork({
          signal: AbortSignal.any([stop.signal, AbortSignal.timeout(SCHEDULE_MS / 2)]),
          reconcile: true,
        });
      }
    } catch (error) {
      console.error(explain(error));
    }
    await sleep(POLL_MS, undefined, { signal: stop.signal }).catch(() => {});
  }
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: { help: { type: "boolean", short: "h" }, dead: { type: "boolean" }, retry: { type: "string" } },
  });
  if (values.help) return console.log(HELP);
  loadEnv();
  checkConfiguration();
  try {
    if (values.dead) console.table(await listDeadJobs());
    else if (values.retry === undefined) await work();
    else if (!(await retryDeadJob(values.retry.trim()))) throw new Error(`No dead job has the id ${values.retry}.`);
  } finally {
    await closeDatabase();
  }
});
