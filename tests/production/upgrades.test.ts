import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";
import { expect, inject, onTestFinished, test } from "vitest";
import { closeDatabase } from "@/db";
import { migrateDatabase, pendingMigrations } from "@/db/migrate";
import * as schema from "@/db/schema";
import { billingFor, setClock } from "@/payment";
import { PROVIDERS } from "../fixtures/provider";
import { run } from "../support/command";
import { createDatabase } from "../support/database";
import { withEnv } from "../support/helpers";

const migrations = readMigrationFiles({ migrationsFolder: "drizzle" });
const formats = globSync("tests/fixtures/formats/*.json").map((file) => [file, JSON.parse(readFileSync(file, "utf8"))]);

async function emptyDatabase() {
  const url = await createDatabase(inject("postgresUrl"), { template: "template0" });
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  return { url, rows: async (text, ...values) => (await client.query(text, values)).rows };
}

/** A subscription still gives its access once its provider is removed, but nobody can manage it or bill its overage. */
function withProvidersLeft(state) {
  const { currentSubscription } = state;
  if (!currentSubscription || PROVIDERS.includes(currentSubscription.provider)) return state;
  const withoutOverage = JSON.parse(JSON.stringify(state), (key, value) => (key === "overage" ? undefined : value));
  return { ...withoutOverage, currentSubscription: { ...currentSubscription, capabilities: [] } };
}

test.each(formats)("the data of %s is whole after migrating, and gives the same access", async (_, format) => {
  expect(
    migrations.slice(0, format.migrations.length).map(({ hash }) => hash),
    "A released migration was edited.",
  ).toEqual(format.migrations);
  const { url, rows } = await emptyDatabase();
  await migrateDatabase(url, format.migrations.length);
  await rows("set session_replication_role = replica");
  for (const [table, data] of Object.entries(format.tables))
    await rows(
      `insert into ${table} overriding system value select * from json_populate_recordset(null::${table}, $1)`,
      JSON.stringify(data),
    );

  await migrateDatabase(url);
  for (const [table, data] of Object.entries(format.tables)) {
    const now = (await rows(`select to_json(t) as row from ${table} t`)).map(({ row }) => row);
    expect(now, table).toEqual(expect.arrayContaining(data.map((row) => expect.objectContaining(row))));
  }

  await rows("update entitlements set rules_hash = 'outdated'");
  setClock(() => new Date(format.now));
  await withEnv({ DATABASE_URL: url }, async () => {
    for (const [accountId, state] of Object.entries(format.states))
      expect(await billingFor(accountId).getState()).toMatchObject(withProvidersLeft(state));
    await closeDatabase();
  });
});

test("the committed migrations build the database that the schema describes", async () => {
  const { generateDrizzleJson, generateMigration } = createRequire(import.meta.url)("drizzle-kit/api");
  const [described, migrated] = [await emptyDatabase(), await emptyDatabase()];
  const statements = await generateMigration(
    generateDrizzleJson({}),
    generateDrizzleJson(schema, undefined, undefined, "snake_case"),
  );
  for (const statement of statements) await described.rows(statement);
  await migrateDatabase(migrated.url);

  const shape = `
    select concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default, is_identity) as line
      from information_schema.columns where table_schema = 'public'
    union all select indexdef from pg_indexes where schemaname = 'public'
    union all select conrelid::regclass || ' ' || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace
    order by 1`;
  expect(await migrated.rows(shape), "Run `npm run db:generate`.").toEqual(await described.rows(shape));
});

test("a preview migrates only a database of its own, and two deploys at once migrate once", async () => {
  const { url, rows } = await emptyDatabase();
  expect(await run("migrate", [], { DATABASE_URL: url, VERCEL_ENV: "preview" })).toMatchObject({ exit: 0 });
  expect(await pendingMigrations(url)).toBe(migrations.length);

  const own = { DATABASE_URL: url, VERCEL_ENV: "preview", PREVIEW_HAS_OWN_DATABASE: "true" };
  expect(await Promise.all([run("migrate", [], own), run("migrate", [], own)])).toMatchObject([
    { exit: 0 },
    { exit: 0 },
  ]);
  expect(await rows("select from drizzle.__drizzle_migrations")).toHaveLength(migrations.length);
});
