import "server-only";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { requireSetting } from "@/config/env";
import * as schema from "./schema";

export type Database = PostgresJsDatabase<typeof schema>;
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];
export type Executor = Database | Transaction;

// On `globalThis`, so that a hot reload, or a second bundle in the process, opens no second pool.
const shared = globalThis as { databasePool?: postgres.Sql };
let database: Database | undefined;

function connect(): Database {
  // A transaction pooler cannot keep named statements.
  shared.databasePool ??= postgres(requireSetting("DATABASE_URL"), { max: 10, idle_timeout: 30, prepare: false });
  database ??= drizzle(shared.databasePool, { schema, casing: "snake_case" });
  return database;
}

/** Connects on first use, so that a build needs no database. */
export const db: Database = new Proxy({} as Database, { get: (_target, key) => Reflect.get(connect(), key) });

export async function closeDatabase(): Promise<void> {
  const pool = shared.databasePool;
  shared.databasePool = undefined;
  database = undefined;
  await pool?.end({ timeout: 5 });
}
