import "server-only";
import type { Job } from "pg-boss";
import { log } from "@/config/log";
import { JOBS, queue, type StoredJob } from "@/db/queue";
import { describeError } from "@/payment";
import { findHandler } from "./handlers";

const AT_ONCE = 4;
/** Well under the time after which the queue gives a job to another worker. */
const JOB_TIMEOUT_MS = 45_000;

export interface JobsReport {
  done: number;
  failed: number;
}

const shared = globalThis as { runningJobs?: Promise<unknown> };

/** Runs the jobs that are due, until none is left or the signal says stop. One such run goes at a time in a process. */
export function runJobs(signal?: AbortSignal): Promise<JobsReport> {
  const run = (shared.runningJobs ?? Promise.resolve()).then(() => drain(signal));
  shared.runningJobs = run.catch(() => {});
  return run;
}

async function drain(signal: AbortSignal | undefined): Promise<JobsReport> {
  const report = { done: 0, failed: 0 };
  while (!signal?.aborted) {
    const jobs = await (await queue()).fetch<StoredJob>(JOBS, { batchSize: AT_ONCE });
    if (jobs.length === 0) break;
    for (const succeeded of await Promise.all(jobs.map(runOne))) report[succeeded ? "done" : "failed"]++;
  }
  return report;
}

async function runOne({ id, retryCount, data: { name, data } }: Job<StoredJob>): Promise<boolean> {
  const boss = await queue();
  const timeout = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => timeout.reject(new Error(`It took over ${JOB_TIMEOUT_MS / 1000} seconds.`)),
    JOB_TIMEOUT_MS,
  );
  try {
    const handler = findHandler(name);
    if (!handler) throw new Error("No handler has this name.");
    await Promise.race([handler(data as never, id), timeout.promise]);
  } catch (error) {
    const message = describeError(error);
    log.error({ job: name, jobId: id }, `A job failed: ${message}`);
    await boss.fail(JOBS, { id, retryCount }, { message });
    return false;
  } finally {
    clearTimeout(timer);
  }
  await boss.complete(JOBS, { id, retryCount });
  return true;
}
