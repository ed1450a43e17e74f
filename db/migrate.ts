import path from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";

const MIGRATIONS = path.join(import.meta.dirname, "..", "drizzle");
const MIGRATION_LOCK = 4_815_162_342;

/**
 * Applies what is new in `drizzle/`, all or nothing, and records it as drizzle-kit does.
 * `count` stops after that many, for tests of an upgrade.
 * Drizzle's own migrator takes no lock, so two deploys at once would both run a migration.
 */
export async function migrateDatabase(url: string, count?: number): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 30_000 });
  await client.connect();
  try {
    await client.query(`
      begin;
      select pg_advisory_xact_lock(${MIGRATION_LOCK});
      create schema if not exists drizzle;
      create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`);
    const { rows } = await client.query<{ created_at: string }>("select created_at from drizzle.__drizzle_migrations");
    const applied = new Set(rows.map((row) => Number(row.created_at)));
    for (const { folderMillis, hash, sql } of readMigrationFiles({ migrationsFolder: MIGRATIONS }).slice(0, count)) {
      if (applied.has(folderMillis)) continue;
      for (const statement of sql) await client.query(statement);
      await client.query("insert into drizzle.__drizzle_migrations (hash, created_at) values ($1, $2)", [
        hash,
        folderMillis,
      ]);
    }
    await client.query("commit");
  } finally {
    // Closing rolls back whatever is not committed.
    await client.end();
  }
}

/** How many migrations the database lacks. */
export async function pendingMigrations(url: string): Promise<number> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    const { rowCount: migrated } = await client.query("select from pg_tables where tablename = '__drizzle_migrations'");
    const { rows } = migrated
      ? await client.query("select created_at from drizzle.__drizzle_migrations")
      : { rows: [] };
    const applied = new Set(rows.map((row) => Number(row.created_at)));
    return readMigrationFiles({ migrationsFolder: MIGRATIONS }).filter(({ folderMillis }) => !applied.has(folderMillis))
      .length;
  } finally {
    await client.end();
  }
}
