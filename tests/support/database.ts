import { randomBytes } from "node:crypto";
import pg from "pg";

export const TEMPLATE = "migrated";

/** Creates a database on the tests' server and returns its URL. It is migrated, unless `template` is "template0". */
export async function createDatabase(
  serverUrl: string,
  { name = `test_${randomBytes(8).toString("hex")}`, template = TEMPLATE } = {},
) {
  const client = new pg.Client(serverUrl);
  await client.connect();
  try {
    await client.query(`create database ${pg.escapeIdentifier(name)} template ${pg.escapeIdentifier(template)}`);
  } finally {
    await client.end();
  }
  return new URL(`/${name}`, serverUrl).href;
}
