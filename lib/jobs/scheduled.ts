import "server-only";
import { log } from "@/config/log";
import { queue } from "@/db/queue";
import { activeParts } from "@/lib/parts";
import { forgetOldCounts } from "@/lib/rate-limit";
import { type DueWorkReport, describeError, prunePayloads, reconcileWhereDue, runDueWork } from "@/payment";
import { atMostEvery } from "./marks";
import { runJobs } from "./run";

export interface ScheduledReport {
  billing: DueWorkReport;
  jobs: { done: number; failed: number };
  reconciled: { provider: string; checked: number; findings: number; finished: boolean; error?: string | undefined }[];
}

/** All the work that no request sets off. Whatever the signal cuts short, the next run goes on with. */
export async function runScheduledWork({
  signal,
  reconcile,
}: {
  signal: AbortSignal;
  reconcile: boolean;
}): Promise<ScheduledReport> {
  // Brings back the jobs of workers that died, and deletes old ones.
  await (await queue()).supervise();
  await atMostEvery("cron", 0, new Date(), forgetOldCounts);
  const billing = await runDueWork({ signal });
  for (const { name, onSchedule } of activeParts())
    await onSchedule?.().catch((error) => log.error(`The scheduled work of "${name}" failed: ${describeError(error)}`));
  const first = await runJobs(signal);
  const reports = reconcile ? await reconcileWhereDue({ signal }) : [];
  const second = await runJobs(signal);
  await atMostEvery("prune", 86_400_000, new Date(), () => prunePayloads(signal));

  for (const { provider, findings, error } of reports) {
    for (const { problem, kind, id, detail } of findings.filter(({ problem }) => problem !== "unmatched")) {
      log.warn(`Reconciling ${provider}: ${problem} on ${kind} ${id}. ${detail ?? ""}`.trim());
    }
    if (error) log.error(`Reconciling ${provider} stopped: ${error}`);
  }
  return {
    billing,
    jobs: { done: first.done + second.done, failed: first.failed + second.failed },
    reconciled: reports.map(({ provider, checked, findings, finished, error }) => ({
      provider,
      checked,
      findings: findings.length,
      finished,
      error,
    })),
  };
}
