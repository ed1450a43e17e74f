import { checkConfiguration } from "@/config/check";
import { DEVELOPMENT_SECRET, env, readSetting } from "@/config/env";
import { site } from "@/config/site";
import { pendingMigrations } from "@/db/migrate";
import { plumbingWithin } from "@/lib/admin/activity";
import { listDeadJobs } from "@/lib/jobs/dead";
import { lastRun } from "@/lib/jobs/marks";
import { checkSwitches } from "@/lib/start";
import { configurationNotices } from "@/lib/start/notices";
import { describeRetiredPlans } from "../lib/retired-plans";
import { failure, ok, type Verdict, warning } from "./finding";

const HOUR = 3_600_000;

export async function configuration(): Promise<Verdict> {
  checkConfiguration();
  checkSwitches();
  const notices = await configurationNotices();
  return notices.length > 0 ? warning(notices.join(" ")) : ok("config/ and the environment are valid.");
}

export function address(): Verdict {
  const { protocol, hostname, origin } = new URL(env().APP_URL);
  if (/(^|\.)example\.com$/.test(hostname))
    return failure(`It is still ${origin}. Set \`url\` in config/site.ts, or APP_URL.`);
  return protocol === "https:"
    ? ok(origin)
    : warning(`${origin} is not https. Set APP_URL to the public address before you launch.`);
}

export function secrets(): Verdict {
  const weak = (["BETTER_AUTH_SECRET", "CRON_SECRET"] as const).filter((name) => env()[name] === DEVELOPMENT_SECRET);
  return weak.length > 0
    ? warning(`Production needs ${weak.join(" and ")}. Make each with \`openssl rand -hex 32\`.`)
    : ok("Both are set.");
}

export async function database(): Promise<Verdict> {
  const url = readSetting("DATABASE_URL");
  if (!url) return failure("There is none. Set DATABASE_URL, or start `npm run dev`.");
  const pending = await pendingMigrations(url);
  return pending > 0
    ? failure(`${pending} migrations are not applied. Run \`npm run db:migrate\`.`)
    : ok("It is up, and migrated.");
}

export function mail(): Verdict {
  if (!readSetting("RESEND_API_KEY") && !readSetting("SMTP_URL"))
    return failure("None can be sent. Set RESEND_API_KEY or SMTP_URL.");
  if (readSetting("RESEND_API_URL") && !readSetting("SMTP_URL"))
    return warning("It goes to the simulator. Set RESEND_API_KEY or SMTP_URL.");
  const from = readSetting("MAIL_FROM") ?? site.supportEmail;
  return /@example\.com\b/.test(from)
    ? failure(`It is sent from ${from}. Set \`supportEmail\` in config/site.ts, or MAIL_FROM.`)
    : ok(`It is sent from ${from}.`);
}

export async function cron(): Promise<Verdict> {
  const cure = "Call /api/cron on a schedule with CRON_SECRET, or run `npm run worker`.";
  const at = await lastRun("cron");
  if (!at) return warning(`It has never run. ${cure}`);
  const said = `It last ran at ${at.toISOString()}.`;
  return Date.now() - +at > 26 * HOUR ? failure(`${said} ${cure}`) : ok(said);
}

export async function events(): Promise<Verdict> {
  const [{ failed, unmatched }, { refused }] = [await plumbingWithin(365 * 86_400), await plumbingWithin(86_400)];
  if (failed > 0) return failure(`${failed} failed. Read their errors and retry them at /admin/events.`);
  if (refused.length > 0)
    return warning(
      `Deliveries for ${refused.join(", ")} were refused today. Compare the webhook secret with the provider's.`,
    );
  return unmatched > 0
    ? warning(`${unmatched} fit no account or price. Assign them at /admin/events, or pin their price.`)
    : ok("None is stuck.");
}

export async function jobs(): Promise<Verdict> {
  const { length } = await listDeadJobs();
  return length > 0
    ? warning(`${length} have used up their retries. Retry them at /admin/jobs.`)
    : ok("None has failed for good.");
}

export async function plans(): Promise<Verdict> {
  const retired = await describeRetiredPlans();
  return retired.length > 0 ? warning(retired.join(" ")) : ok("Every plan that somebody holds is in the catalog.");
}
