import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";

test("a test file starts with a migrated database of its own", async () => {
  const { rows } = await db.execute(
    sql`select current_database() as name, count(*)::int as tables from pg_tables where schemaname = 'public'`,
  );
  expect(rows[0].name).toMatch(/^test_/);
  expect(rows[0].tables).toBeGreaterThan(0);
});
