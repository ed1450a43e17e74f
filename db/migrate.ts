import path from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";
import postgres from "postgres";

const MIGRATIONS = path.join(import.meta.dirname, "..", "drizzle");
const MIGRATION_LOCK = 4_815_162_342;

/**
 * Applies what is new in `drizzle/`, all or nothing, and records it as drizzle-kit does.
 * Drizzle's own migrator takes no lock, so two deploys at once would both run a migration.
 */
export async function migrateDatabase(url: string): Promise<void> {
  const client = postgres(url, { max: 1, prepare: false, onnotice: () => {} });
  try {
    await client.begin(async (sql) => {
      await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`;
      await sql`create schema if not exists drizzle`;
      await sql`create table if not exists drizzle.__drizzle_migrations
                (id serial primary key, hash text not null, created_at bigint)`;
      const applied = new Set(
        (await sql`select created_at from drizzle.__drizzle_migrations`).map((row) => +row.created_at),
      );
      for (const migration of readMigrationFiles({ migrationsFolder: MIGRATIONS })) {
        if (applied.has(migration.folderMillis)) continue;
        for (const statement of migration.sql) await sql.unsafe(statement);
        await sql`insert into drizzle.__drizzle_migrations (hash, created_at)
                  values (${migration.hash}, ${migration.folderMillis})`;
      }
    });
  } finally {
    await client.end();
  }
}
