import { migrateDatabase } from "@/db/migrate";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { KINDS } from "./judge";
import { audit, shrink } from "./run";

// The program behind `npm run bench -- accountant`.

const [histories, firstSeed, toShrink] = process.argv.slice(2, 5).map(Number);
for (const name of inheritedAppVariables()) delete process.env[name];
const postgres = await startTemporaryPostgres();
try {
  Object.assign(process.env, { DATABASE_URL: postgres.url, BETTER_AUTH_SECRET: crypto.randomUUID() });
  await migrateDatabase(postgres.url);
  for (const provider of process.argv.slice(5)) {
    const started = performance.now();
    const onBatch = (report) => process.stderr.isTTY && process.stderr.write(`${provider}: ${report.histories}\r`);
    const report = await audit({ provider, histories, firstSeed, onBatch });
    const steps = Object.values(report.steps).reduce((sum, count) => sum + count, 0);
    console.log(
      `${provider}: ${report.failing.length} of ${report.histories} histories have a fault. ${steps} steps, ` +
        `${report.invoices} invoices, ${Math.round((performance.now() - started) / 1000)} s.`,
    );

    const faults = report.failing.flatMap((failing) => failing.faults.map((fault) => ({ ...fault, failing })));
    for (const [kind, own] of Map.groupBy(faults, (fault) => fault.kind)) {
      console.log(`  ${KINDS[kind]} (${kind}): ${new Set(own.map(({ failing }) => failing)).size}`);
      for (const [check, same] of Map.groupBy(own, (fault) => fault.check))
        console.log(
          `    ${check}: ${same.length}, such as ${same
            .slice(0, 8)
            .map(({ failing }) => failing.seed)
            .join(", ")}`,
        );
    }
    for (const [check, same] of Map.groupBy(faults, (fault) => fault.check))
      for (const { failing } of same.slice(0, toShrink)) console.log(await shrink(provider, failing, check));
    if (faults.length > 0) process.exitCode = 1;
  }
} finally {
  await postgres.stop();
}
