import { sql } from "drizzle-orm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { closeDatabase, db, transaction, withoutWaiting } from "@/db";
import { param, statement } from "@/db/statement";

beforeAll(() => db.execute("create table notes (id int primary key)"));
afterAll(closeDatabase);
const insert = (tx, id) => tx.execute(sql`insert into notes values (${id})`).execute();
const stored = async (...ids) =>
  (await db.execute(sql`select id from notes where id in ${ids} order by id`)).rows.map(({ id }) => id);

test("queries that share a round trip run in order, and each gets its own result", async () => {
  const results = await transaction((tx) =>
    Promise.all([
      insert(tx, 1),
      tx.execute("select count(*)::int as n from notes where id = 1").execute(),
      insert(tx, 2),
    ]),
  );
  expect(results).toMatchObject([{ rowCount: 1 }, { rows: [{ n: 1 }] }, { rowCount: 1 }]);
});

test.each([false, true])(
  "a write that nobody waited for fails the transaction with its own error (pause: %s)",
  async (pause) => {
    const work = transaction(async (tx) => {
      await insert(tx, 3);
      await withoutWaiting(tx, insert(tx, 3));
      if (pause) await new Promise((resolve) => setTimeout(resolve, 20));
      await withoutWaiting(tx, insert(tx, 4));
    });
    await expect(work).rejects.toMatchObject({ cause: { code: "23505" } });
    expect(await stored(3, 4)).toEqual([]);
  },
);

test("a throw undoes the writes that were not sent yet", async () => {
  const work = transaction((tx) => withoutWaiting(tx, insert(tx, 5)).then(() => Promise.reject(new Error("No."))));
  await expect(work).rejects.toThrow("No.");
  expect(await stored(5)).toEqual([]);
});

test("a statement that an error kept from being prepared works the next time", async () => {
  const echo = statement((db) => db.select({ value: sql`${param("value")}::text` }).from(sql`pg_backend_pid()`));
  const failing = transaction((tx) => Promise.all([tx.execute("select 1 / 0").execute(), echo(tx, { value: "a" })]));
  await expect(failing).rejects.toSatisfy((error) => (error.cause ?? error).code === "22012");
  expect(await transaction((tx) => echo(tx, { value: "b" }))).toEqual([{ value: "b" }]);
});

test("a value that cannot be encoded commits nothing of its batch", async () => {
  const work = transaction(async (tx) => {
    for (const id of [6, { bad: 1n }, 7]) await withoutWaiting(tx, insert(tx, id));
  });
  await expect(work).rejects.toThrow();
  expect(await stored(6, 7)).toEqual([]);
});
