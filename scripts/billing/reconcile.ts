import { parseArgs } from "node:util";
import { checkConfiguration } from "@/config/check";
import { configuredProviders, defaultProvider, type ReconcileReport, reconcile as run } from "@/payment";
import { type Command, printJson } from "./command";

export const reconcile: Command = {
  usage: "[--provider <name>] [--dry-run] [--json]",
  summary: "Compares everything at each provider with the database, and repairs the drift. After Ctrl-C it resumes.",

  async run(args) {
    const { values } = parseArgs({
      args,
      options: { provider: { type: "string" }, "dry-run": { type: "boolean" }, json: { type: "boolean" } },
    });
    checkConfiguration();
    const named = values.provider ? [values.provider.trim().toLowerCase()] : configuredProviders();
    const reports: ReconcileReport[] = [];
    // With no keys at all, the default provider's error names the variable.
    for (const provider of named.length > 0 ? named : [defaultProvider()]) {
      const report = await run({ provider, dryRun: values["dry-run"] ?? false, onPage: showProgress });
      reports.push(report);
      if (!values.json) print(report);
    }
    if (values.json) printJson(reports);
    if (reports.some(({ error, findings }) => error || findings.some(({ problem }) => problem === "failed")))
      process.exitCode = 1;
  },
};

function showProgress({ provider, checked, finished }: ReconcileReport): void {
  if (process.stderr.isTTY) process.stderr.write(finished ? "\r\x1b[K" : `\r${provider}: ${checked} checked`);
}

function print({ provider, dryRun, checked, findings, error }: ReconcileReport): void {
  const drift = dryRun ? "to repair" : "repaired";
  for (const { problem, kind, id, accountId, detail } of findings) {
    console.log(
      `  ${(problem === "drift" ? drift : problem).padEnd(10)} ${[kind, id, accountId, detail].filter(Boolean).join("  ")}`,
    );
  }
  const count = (problem: string): number => findings.filter((finding) => finding.problem === problem).length;
  console.log(
    `${provider}: ${checked} checked, ${count("drift")} ${drift}, ${count("unmatched")} unmatched, ${count("failed")} failed.`,
  );
  if (error) console.error(`${provider} stopped early: ${error}\nRun it again to go on.`);
}
