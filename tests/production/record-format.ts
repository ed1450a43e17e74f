// Records today's format for upgrades.test.ts. docs/upgrading.md says when and how.
import { existsSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { locales } from "@/config/site";
import { db } from "@/db";
import { migrateDatabase } from "@/db/migrate";
import { createDiscount } from "@/payment";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { preferring } from "../fixtures/provider";
import { startWorld } from "../support/world";

for (const name of inheritedAppVariables()) delete process.env[name];
const postgres = await startTemporaryPostgres();
process.env.DATABASE_URL = postgres.url;
await migrateDatabase(postgres.url);
const world = await startWorld(preferring("paddle"));

const [subscriber, buyer] = [await world.register(), await world.register()];
// The rows of a part are recorded while the project has it.
const optional = (file) => existsSync(file) && import(pathToFileURL(file).href);
const [referrals, newsletter] = await Promise.all(
  ["lib/affiliates/referrals.ts", "lib/newsletter/index.ts"].map(optional),
);
if (referrals) {
  await referrals.joinProgram(subscriber.user.id);
  const { code } = await referrals.findAffiliate(subscriber.user.id);
  await referrals.noteReferral(buyer.accountId, buyer.user, `referral=${code}`);
}
if (newsletter) await newsletter.askToSubscribe(buyer.email, locales.at(-1));
await createDiscount({ code: "TEN", percentOff: 10 });
await subscriber.buy("pro-monthly");
await subscriber.billing.adjustSubscription({ priceSlug: "starter-monthly" });
await subscriber.billing.spendCredits({ amount: 40, idempotencyKey: "spend", reason: "assistant" });
await subscriber.billing.recordUsage({ meter: "api-calls", idempotencyKey: "call" });
await subscriber.billing.claimResource({ resource: "projects", name: "first" });
await buyer.buy("lifetime", { code: "TEN" });
await world.simulator.refund(buyer.email, { amount: 1000 });
await buyer.catchUp();

const migrations = readMigrationFiles({ migrationsFolder: "drizzle" }).map(({ hash }) => hash);
const format = { migrations, now: world.simulator.now(), states: {}, tables: {} };
for (const { accountId, billing } of [subscriber, buyer]) format.states[accountId] = await billing.getState();
for (const { tablename } of (await db.execute("select tablename from pg_tables where schemaname = 'public' order by 1"))
  .rows) {
  const { rows } = await db.execute(
    `select to_json(t) as row from ${tablename} t limit ${tablename === "webhook_events" ? 2 : 100}`,
  );
  if (rows.length > 0) format.tables[tablename] = rows.map(({ row }) => row);
}
writeFileSync(`tests/fixtures/formats/${migrations.length}.json`, `${JSON.stringify(format)}\n`);
await world.close();
await postgres.stop();
