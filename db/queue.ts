import "server-only";
import { hash } from "node:crypto";
import { sql } from "drizzle-orm";
import { fromDrizzle, PgBoss } from "pg-boss";
import { requireSetting } from "@/config/env";
import { log } from "@/config/log";
import { beforeTransactions, db, type Executor, onClose } from "./index";

/** Both are made by a migration. */
export const JOBS = "jobs";
export const DEAD_JOBS = "dead-jobs";

export interface StoredJob {
  name: string;
  data: object;
}

/** Waits that double from about 30 seconds to 4 hours: 12 retries over some 20 hours. */
const RETRIES = { retryLimit: 12, retryDelay: 20, retryBackoff: true, retryDelayMax: 4 * 3600 };
/** A job that is not done by then is taken to have lost its worker. */
const EXPIRE_SECONDS = 300;

const shared = globalThis as { jobQueue?: Promise<PgBoss>; hasNewJobs?: boolean };

/** Started on first use. Nothing of it runs on a timer, so it suits a host that freezes between requests. */
export function queue(): Promise<PgBoss> {
  shared.jobQueue ??= start().catch((error) => {
    shared.jobQueue = undefined;
    throw error;
  });
  return shared.jobQueue;
}

// Starting takes a connection. Behind a pooler, transactions that waited for it could be holding all there are.
beforeTransactions(queue);

async function start(): Promise<PgBoss> {
  const connectionString = requireSetting("DATABASE_URL");
  const boss = new PgBoss({
    connectionString,
    max: 2,
    migrate: false,
    supervise: false,
    schedule: false,
    registerInstance: false,
  });
  boss.on("error", (error) => log.error(`The job queue lost a connection: ${error.message}`));
  await boss.start();
  onClose(() => {
    shared.jobQueue = undefined;
    return boss.stop({ graceful: false });
  });
  return boss;
}

/** Joins the transaction, so the job exists only if it commits. A second job with the same `key` is dropped. */
export async function enqueue(tx: Executor, name: string, data: object, key?: string): Promise<void> {
  const id = key && hash("md5", `${name}:${key}`).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  const job: StoredJob = { name, data };
  await (await queue()).send(JOBS, job, {
    ...RETRIES,
    ...(id && { id }),
    expireInSeconds: EXPIRE_SECONDS,
    // Outside a transaction the queue's own connections serve, so a caller that holds one of ours waits for no second.
    ...(tx !== db && { db: fromDrizzle(tx, sql) }),
  });
  shared.hasNewJobs = true;
}

/** Whether this process has enqueued anything since it last asked. Only a hint: cron finds whatever it misses. */
export function takeNewJobsHint(): boolean {
  const hint = shared.hasNewJobs ?? false;
  shared.hasNewJobs = false;
  return hint;
}

/** Removes the jobs, done or not, whose data has these values. */
export async function forgetJobs(data: object): Promise<void> {
  await db.execute(sql`delete from pgboss.job where data @> ${JSON.stringify({ data })}::jsonb`);
}
