import "server-only";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import type pg from "pg";
import { requireSetting } from "@/config/env";
import { type Client, createPool } from "./client";
import * as schema from "./schema";

/** Runs queries: the pool, or one transaction. */
export type Executor = NodePgDatabase<typeof schema>;

// On `globalThis`, so that a hot reload, or a second bundle in the process, opens no second pool.
const shared = globalThis as { databasePool?: pg.Pool; databaseClosers?: (() => Promise<void>)[] };
const executors = new WeakMap<pg.Pool | pg.PoolClient, Executor>();

function pool(): pg.Pool {
  shared.databasePool ??= createPool(requireSetting("DATABASE_URL"));
  return shared.databasePool;
}

function executorOf(client: pg.Pool | pg.PoolClient): Executor {
  const executor = executors.get(client) ?? drizzle(client, { schema, casing: "snake_case" });
  executors.set(client, executor);
  return executor;
}

/** Connects on first use, so that a build needs no database. */
export const db: Executor = new Proxy({} as Executor, { get: (_target, key) => Reflect.get(executorOf(pool()), key) });

let prepare: (() => Promise<unknown>) | undefined;

/** For what a transaction may need, and must not wait for while it holds a connection. */
export function beforeTransactions(work: () => Promise<unknown>): void {
  prepare = work;
}

/** For each open transaction, the statements that nobody has waited for. */
const unawaited = new WeakMap<Executor, Promise<unknown>[]>();

/**
 * Like `db.transaction`, but each connection keeps one executor, and so the statements that were built for it.
 * Queries that start together share a round trip. Each must be a single statement.
 */
export async function transaction<Result>(work: (tx: Executor) => Promise<Result>): Promise<Result> {
  await prepare?.();
  const client = (await pool().connect()) as pg.PoolClient & Client;
  const tx = executorOf(client);
  const pending: Promise<unknown>[] = [];
  let broken = false;
  unawaited.set(tx, pending);
  client.batching = true;
  try {
    await withoutWaiting(tx, client.query("begin"));
    const result = await work(tx);
    const [{ command }] = await Promise.all([client.query("commit"), ...pending]);
    // After an error that `work` swallowed, Postgres answers a commit by rolling back.
    if (command !== "COMMIT") throw new Error("The transaction was rolled back.");
    return result;
  } catch (error) {
    // A batch skips everything after an error, so the rollback must not share one.
    const first = (await Promise.allSettled(pending)).find((outcome) => outcome.status === "rejected");
    await client.query("rollback").catch(() => {
      broken = true;
    });
    throw first?.reason ?? error;
  } finally {
    client.batching = false;
    unawaited.delete(tx);
    client.release(broken);
  }
}

/** For a write whose result nobody needs. In a transaction it rides with the next query, and its failure fails the commit. */
export async function withoutWaiting(executor: Executor, write: Promise<unknown>): Promise<void> {
  const pending = unawaited.get(executor);
  if (!pending) return void (await write);
  write.catch(() => {});
  pending.push(write);
}

/** For whatever else holds connections. */
export function onClose(close: () => Promise<void>): void {
  shared.databaseClosers = [...(shared.databaseClosers ?? []), close];
}

/** Joins the caller's transaction, or else runs in one of its own. */
export function within<Result>(tx: Executor | undefined, work: (tx: Executor) => Promise<Result>): Promise<Result> {
  return tx && tx !== db ? work(tx) : transaction(work);
}

export async function closeDatabase(): Promise<void> {
  await Promise.all(shared.databaseClosers?.splice(0).map((close) => close()) ?? []);
  const open = shared.databasePool;
  shared.databasePool = undefined;
  await open?.end();
}
