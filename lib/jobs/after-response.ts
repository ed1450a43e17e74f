import "server-only";
import { after } from "next/server";
import { takeNewJobsHint } from "@/db/queue";

const BUDGET_MS = 10_000;

/** Runs whatever the request enqueues, once the response has left. Outside Next.js, as in tests, nothing runs by itself. */
export function runJobsAfterResponse(): void {
  if (!process.env.NEXT_RUNTIME) return;
  after(async () => {
    if (takeNewJobsHint()) await (await import("./run")).runJobs(AbortSignal.timeout(BUDGET_MS));
  });
}

/** Keeps a host that freezes after the response from doing so until `work` is done. */
export function keepAlive(work: Promise<unknown>): void {
  if (process.env.NEXT_RUNTIME) after(work);
}
