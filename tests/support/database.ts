import { randomBytes } from "node:crypto";
import postgres from "postgres";

export const TEMPLATE = "migrated";

/** Creates a database on the tests' server and returns its URL. It is migrated, unless `template` is "template0". */
export async function createDatabase(
  serverUrl: string,
  { name = `test_${randomBytes(8).toString("hex")}`, template = TEMPLATE } = {},
) {
  const sql = postgres(serverUrl, { max: 1, fetch_types: false });
  try {
    await sql`create database ${sql(name)} template ${sql(template)}`;
  } finally {
    await sql.end();
  }
  return new URL(`/${name}`, serverUrl).href;
}
