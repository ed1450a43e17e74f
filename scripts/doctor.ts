import { parseArgs } from "node:util";
import { site } from "@/config/site";
import { closeDatabase } from "@/db";
import { configuredProviders, defaultProvider, modeOf } from "@/payment";
import * as app from "./doctor/app";
import { type Finding, failure, type Verdict } from "./doctor/finding";
import * as provider from "./doctor/provider";
import { loadEnv } from "./lib/load-env";
import { explain, runCommand } from "./lib/run-command";

const HELP = `Usage: npm run doctor -- [--strict] [--json]

Checks whether the app is ready to take money, and changes nothing. It fails on a failure, and with --strict on a warning.`;

async function examine(): Promise<Finding[]> {
  const findings: Finding[] = [];
  /** Says whether the checks that rest on this one can run. */
  async function check(name: string, run: () => Verdict | Promise<Verdict>, cure = ""): Promise<boolean> {
    const verdict = await Promise.try(run).catch((error) => failure(`${explain(error)} ${cure}`.trim()));
    findings.push({ check: name, ...verdict });
    return verdict.level !== "failure";
  }

  if (!(await check("configuration", app.configuration))) return findings;
  for (const run of [app.address, app.secrets, app.mail]) await check(run.name, run);
  const stored = await check("database", app.database, "Check DATABASE_URL.");
  const real = configuredProviders().filter((name) => modeOf(name) !== "local");
  for (const name of new Set([defaultProvider(), ...site.billing.providers, ...real])) {
    if (!(await check(`${name} keys`, () => provider.keys(name)))) continue;
    const cure = "Check its key, and what that key may do.";
    if (stored) await check(`${name} catalog`, () => provider.catalog(name), cure);
    await check(`${name} webhook`, () => provider.webhook(name), cure);
  }
  for (const run of stored ? [app.plans, app.cron, app.events, app.jobs] : []) await check(run.name, run);
  return findings;
}

await runCommand(async () => {
  const flag = { type: "boolean" } as const;
  const { values } = parseArgs({ options: { strict: flag, json: flag, help: { ...flag, short: "h" } } });
  if (values.help) return console.log(HELP);
  loadEnv();
  const findings = await examine().finally(closeDatabase);
  if (values.json) console.log(JSON.stringify(findings, null, 2));
  else for (const { level, check, text } of findings) console.log(`${level.padEnd(8)} ${check.padEnd(21)} ${text}`);
  if (findings.some(({ level }) => level === "failure" || (values.strict && level === "warning"))) process.exitCode = 1;
});
