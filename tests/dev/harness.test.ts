import postgres from "postgres";
import { expect, test } from "vitest";

test("a test file starts with a migrated database of its own", async () => {
  const sql = postgres(process.env.DATABASE_URL ?? "");
  const [row] =
    await sql`select current_database() as name, count(*)::int as tables from pg_tables where schemaname = 'public'`;
  await sql.end();
  expect(row.name).toMatch(/^test_/);
  expect(row.tables).toBeGreaterThan(0);
});
