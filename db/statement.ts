import { hash } from "node:crypto";
import { getTableColumns, type Placeholder, type SQL, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgColumn, PgInsertValue, PgTable, PgUpdateSetSource } from "drizzle-orm/pg-core";
import { type Executor, withoutWaiting } from "./index";

interface Preparable<Result> {
  toSQL(): { sql: string };
  prepare(name: string): { execute(values: Record<string, unknown>): Promise<Result> };
}

export type Statement<Values, Result> = (executor: Executor, values: Values) => Promise<Result>;

/** A value that is given when the statement runs. It goes to the driver as it is: Drizzle's encoders fail on null. */
export function param(name: string): SQL {
  const placeholder: Placeholder = sql.placeholder(name);
  return sql`${placeholder}`;
}

/** A query for a hot path. Building one takes longer than running it, so this is built once for each connection. */
export function statement<Result>(
  build: (db: Executor) => Preparable<Result>,
): Statement<Record<string, unknown>, Result> {
  const built = new WeakMap<object, ReturnType<Preparable<Result>["prepare"]>>();
  return (executor, values) => {
    // The pool's executor is a proxy, whose `_` is that of the pool now open.
    let prepared = built.get(executor._);
    if (!prepared) {
      const query = build(executor);
      prepared = query.prepare(hash("sha1", query.toSQL().sql));
      built.set(executor._, prepared);
    }
    return prepared.execute(values);
  };
}

function forColumns<Table extends PgTable>(table: Table, value: (key: string) => SQL): Record<string, SQL> {
  return Object.fromEntries(Object.keys(getTableColumns(table)).map((key) => [key, value(key)]));
}

/** Writes a whole row, new or changed. */
export function upsert<Table extends PgTable>(
  table: Table,
  key: PgColumn | PgColumn[],
): Statement<Table["$inferSelect"], void> {
  const incoming = (name: string): SQL => sql`excluded.${sql.identifier(toSnakeCase(name))}`;
  const write = statement((db) =>
    db
      .insert(table)
      .values(forColumns(table, param) as PgInsertValue<Table>)
      .onConflictDoUpdate({ target: key, set: forColumns(table, incoming) as PgUpdateSetSource<Table> }),
  );
  return (executor, row) => withoutWaiting(executor, write(executor, row));
}
