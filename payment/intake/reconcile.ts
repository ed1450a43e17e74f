import "server-only";
import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, gt } from "drizzle-orm";
import { db } from "@/db";
import { providerCustomers, reconciliations } from "@/db/schema";
import type { Page } from "../model/adapter";
import { now } from "../model/clock";
import { BillingError, describeError } from "../model/errors";
import type { Fact } from "../model/facts";
import { HOUR } from "../model/time";
import { capabilitiesOf, configuredProviders, openProvider, type Provider } from "../providers/registry";
import { type Applied, applyFacts } from "../store/apply-facts";
import { settle } from "../store/settle";
import { storeFacts } from "./sync";

/** Two pages a second leave most of the strictest limit, 240 requests a minute, to customers. */
const PAGE_INTERVAL_MS = 500;
const CUSTOMERS_PER_PAGE = 2;
const PAGE_ATTEMPTS = 4;
/** Under a day, so that a daily cron which runs a little early does not skip a day. */
const PASS_INTERVAL_MS = 20 * HOUR;

export interface Finding {
  kind: Fact["kind"];
  id: string;
  /** `drift`: ours was missing or different. `unmatched`: no account or price of ours fits. */
  problem: "drift" | "unmatched" | "failed";
  accountId?: string | undefined;
  detail?: string | undefined;
}

export interface ReconcileReport {
  provider: string;
  dryRun: boolean;
  checked: number;
  findings: Finding[];
  /** If not, the next run goes on from here. */
  finished: boolean;
  error?: string;
}

export interface ReconcileOptions {
  provider: string;
  /** Reports the drift, and stores nothing. */
  dryRun?: boolean;
  /** Rather than where the last pass stopped. */
  fromStart?: boolean;
  /** Stops after the page in hand. */
  signal?: AbortSignal | undefined;
  onPage?: (report: ReconcileReport) => void;
}

/** Compares everything at a provider with our rows, and repairs them as its webhooks would have. */
export async function reconcile({
  provider: name,
  dryRun = false,
  fromStart = dryRun,
  signal,
  onPage,
}: ReconcileOptions): Promise<ReconcileReport> {
  const provider = await openProvider(name);
  if (!capabilitiesOf(name).includes("reconcile")) throw new BillingError("unsupported");
  const report: ReconcileReport = { provider: name, dryRun, checked: 0, findings: [], finished: false };
  let cursor = fromStart ? null : ((await progressOf(provider))?.cursor ?? null);

  while (!report.finished && !signal?.aborted) {
    let page: Page;
    try {
      page = await readPage(provider, cursor, signal);
    } catch (error) {
      // A cursor that the provider refuses would be refused for ever.
      if (!dryRun && error instanceof BillingError && error.code === "provider_refused")
        await saveProgress(provider, { cursor: null });
      return { ...report, error: describeError(error) };
    }
    for (const fact of page.facts) report.findings.push(...(await compare(provider, fact, dryRun)));
    cursor = page.next;
    report.checked += page.facts.length;
    report.finished = cursor === null;
    if (!dryRun) await saveProgress(provider, report.finished ? { cursor, finishedAt: now() } : { cursor });
    onPage?.(report);
    if (!report.finished && provider.mode !== "local") await sleep(PAGE_INTERVAL_MS);
  }
  return report;
}

/** For cron: one pass a day for each provider, spread over as many runs as it takes. */
export async function reconcileWhereDue({ signal }: { signal?: AbortSignal } = {}): Promise<ReconcileReport[]> {
  const reports: ReconcileReport[] = [];
  for (const name of configuredProviders()) {
    const provider = await openProvider(name);
    const progress = await progressOf(provider);
    const due = !progress?.finishedAt || progress.cursor !== null || +now() - +progress.finishedAt >= PASS_INTERVAL_MS;
    if (due && capabilitiesOf(name).includes("reconcile") && !signal?.aborted)
      reports.push(await reconcile({ provider: name, signal }));
  }
  return reports;
}

async function readPage(provider: Provider, cursor: string | null, signal: AbortSignal | undefined): Promise<Page> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await (provider.adapter.list?.(cursor) ?? readCustomers(provider, cursor));
    } catch (error) {
      if (!(error instanceof BillingError) || error.code !== "provider_unavailable" || attempt === PAGE_ATTEMPTS)
        throw error;
      const seconds = Number(error.details.retryAfter ?? 2 ** (attempt - 1));
      await sleep(seconds * 1000, undefined, { signal }).catch(() => Promise.reject(error));
    }
  }
}

/** For a provider with no list of its own. */
async function readCustomers({ name, mode, adapter }: Provider, cursor: string | null): Promise<Page> {
  const { provider, customerId: id } = providerCustomers;
  const rows = await db
    .select({ id })
    .from(providerCustomers)
    .where(and(eq(provider, name), eq(providerCustomers.mode, mode), gt(id, cursor ?? "")))
    .orderBy(id)
    .limit(CUSTOMERS_PER_PAGE);
  const read = await Promise.all(rows.map((row) => adapter.read({ kind: "customer", id: row.id })));
  return { facts: read.flat(), next: rows[CUSTOMERS_PER_PAGE - 1]?.id ?? null };
}

async function compare(provider: Provider, fact: Fact, dryRun: boolean): Promise<Finding[]> {
  const { kind, id } = fact;
  try {
    const { changed, waitingFor, accountIds } = await (dryRun
      ? rehearse(provider, fact)
      : storeFacts(provider, [fact]));
    if (waitingFor)
      return [{ kind, id, problem: "unmatched", accountId: accountIds[0], detail: waitingFor.join(", ") }];
    return changed ? [{ kind, id, problem: "drift", accountId: accountIds[0] }] : [];
  } catch (error) {
    // One bad object must not keep all that follow it from being repaired.
    return [{ kind, id, problem: "failed", detail: describeError(error) }];
  }
}

/** Applies the fact as ever, and then rolls back. */
function rehearse(provider: Provider, fact: Fact): Promise<Applied> {
  return settle(provider, [fact], async (context, facts) => {
    await context.tx.execute("savepoint rehearsal");
    const applied = await applyFacts(context, facts);
    await context.tx.execute("rollback to savepoint rehearsal");
    return applied;
  });
}

async function progressOf({ name, mode }: Provider): Promise<typeof reconciliations.$inferSelect | undefined> {
  return (
    await db
      .select()
      .from(reconciliations)
      .where(and(eq(reconciliations.provider, name), eq(reconciliations.mode, mode)))
  )[0];
}

async function saveProgress(
  { name, mode }: Provider,
  progress: { cursor: string | null; finishedAt?: Date },
): Promise<void> {
  await db
    .insert(reconciliations)
    .values({ provider: name, mode, ...progress })
    .onConflictDoUpdate({ target: [reconciliations.provider, reconciliations.mode], set: progress });
}
