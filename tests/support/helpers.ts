import { sql } from "drizzle-orm";
import { db } from "@/db";

export function permutations(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** Postgres refuses every insert into the table while `work` runs. */
export async function withBrokenTable(table, work) {
  await db.execute(
    sql`create or replace function refuse() returns trigger language plpgsql as 'begin raise ''disk on fire''; end'`,
  );
  await db.execute(sql`create trigger broken before insert on ${sql.identifier(table)} execute function refuse()`);
  try {
    return await work();
  } finally {
    await db.execute(sql`drop trigger broken on ${sql.identifier(table)}`);
  }
}

export async function withEnv(values, work) {
  const set = (entries) => {
    for (const [name, value] of entries) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
  const before = Object.keys(values).map((name) => [name, process.env[name]]);
  set(Object.entries(values));
  try {
    return await work();
  } finally {
    set(before);
  }
}

/** Runs `work` as if the founder had edited a config file. */
export async function withEdit(object, changes, work) {
  const before = { ...object };
  Object.assign(object, changes);
  try {
    return await work();
  } finally {
    for (const key of Object.keys(changes)) delete object[key];
    Object.assign(object, before);
  }
}

/** The tables, the job queue's too, in which some row matches. */
export async function tablesWith(pattern) {
  const tables = await db.execute(
    sql`select schemaname, tablename from pg_tables where schemaname in ('public', 'pgboss')`,
  );
  const found = [];
  for (const { schemaname, tablename } of tables.rows) {
    const { rows } = await db.execute(sql`select * from ${sql.identifier(schemaname)}.${sql.identifier(tablename)}`);
    if (pattern.test(JSON.stringify(rows))) found.push(tablename);
  }
  return found;
}
