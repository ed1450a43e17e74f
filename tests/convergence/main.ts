import { migrateDatabase } from "@/db/migrate";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { converge } from "./run";

// The program behind `npm run bench -- convergence`.

const [histories, firstSeed, ...providers] = process.argv.slice(2);
for (const name of inheritedAppVariables()) delete process.env[name];
const postgres = await startTemporaryPostgres();
try {
  process.env.DATABASE_URL = postgres.url;
  await migrateDatabase(postgres.url);
  for (const provider of providers) {
    const started = performance.now();
    const onBatch = (report) => process.stderr.isTTY && process.stderr.write(`${provider}: ${report.histories}\r`);
    const peer =
      provider === "stripe" && process.env.WITH_PEER ? (await import("./peer")).comparePeer(postgres.url) : {};
    const report = await converge({
      provider,
      histories: Number(histories),
      firstSeed: Number(firstSeed),
      onBatch,
      onHistories: peer.onHistories,
    });
    for (const [order, count] of Object.entries(peer.wrong ?? {}))
      console.log(`@better-auth/stripe, ${order}: ${count} of ${report.histories} differ.`);

    for (const { seed, steps, found } of report.differing.slice(0, 5)) {
      console.log([`History ${seed}: ${steps}`, ...found.slice(0, 6)].join("\n  "));
    }
    const steps = Object.values(report.steps).reduce((sum, count) => sum + count, 0);
    console.log(
      `${provider}: ${report.differing.length} of ${report.histories} histories differ. ${steps} steps, ${report.events} events, ` +
        `${report.dropped} dropped, ${report.repaired} repairs, ${report.retried} retries, ${Math.round((performance.now() - started) / 1000)} s.`,
    );
    if (report.differing.length > 0) process.exitCode = 1;
  }
} finally {
  await postgres.stop();
}
