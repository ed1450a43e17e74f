import { hash, timingSafeEqual } from "node:crypto";
import { env } from "@/config/env";
import { AppError } from "@/lib/errors";
import { publicRoute } from "@/lib/http/route";
import { runScheduledWork } from "@/lib/jobs/scheduled";

export const maxDuration = 300;
/** Leaves time for the job or the page that is in hand. */
const BUDGET_MS = 230_000;

function isCron({ headers }: Request): boolean {
  const token = /^bearer +(.+)$/i.exec(headers.get("authorization") ?? "")?.[1] ?? "";
  return timingSafeEqual(hash("sha256", token, "buffer"), hash("sha256", env().CRON_SECRET, "buffer"));
}

export const GET = publicRoute(async (request) => {
  if (!isCron(request)) throw new AppError("unauthorized");
  const reconcile = new URL(request.url).searchParams.get("reconcile") !== "no";
  return runScheduledWork({ signal: AbortSignal.timeout(BUDGET_MS), reconcile });
});
