import "server-only";
import { db } from "@/db";
import { DEAD_JOBS, enqueue, queue, type StoredJob } from "@/db/queue";

export interface DeadJob {
  id: string;
  name: string;
  error: string;
  diedAt: Date;
}

/** Jobs that have used up their retries. They are kept for a year. */
export async function listDeadJobs(): Promise<DeadJob[]> {
  const jobs = await (await queue()).findJobs<StoredJob>(DEAD_JOBS, { queued: true, limit: 1000 });
  return jobs.map(({ id, data, sourceOutput, createdOn }) => ({
    id,
    name: data.name,
    error: String(Reflect.get(sourceOutput ?? {}, "message") ?? ""),
    diedAt: createdOn,
  }));
}

/** Gives a dead job a fresh set of retries. False if there is none with that id. */
export async function retryDeadJob(id: string): Promise<boolean> {
  const boss = await queue();
  const job = /^[0-9a-f-]{36}$/.test(id) ? await boss.getJobById<StoredJob>(DEAD_JOBS, id) : null;
  if (!job) return false;
  await enqueue(db, job.data.name, job.data.data, `retry:${id}`);
  await boss.deleteJob(DEAD_JOBS, id);
  return true;
}
