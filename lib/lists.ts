import "server-only";
import { type SQL, sql } from "drizzle-orm";
import { db } from "@/db";

export type Cell = string | number | null;
export type ListRow = Record<string, Cell>;
/** How a column is shown. `money` goes by the row's `currency`, and `customer` links to its `accountId`. */
export type ColumnKind = "text" | "code" | "number" | "date" | "money" | "status" | "plan" | "price" | "customer";

export interface ListQuery {
  search?: string | undefined;
  filter?: string | undefined;
  /** A page's `next`. */
  after?: string | undefined;
  accountId?: string | undefined;
  limit?: number | undefined;
}

export interface ListPage {
  rows: ListRow[];
  next: string | null;
}

export interface List {
  columns: Readonly<Record<string, ColumnKind>>;
  filters: readonly string[];
  read(query: ListQuery): Promise<ListPage>;
}

const PAGE = 25;

interface Source {
  columns: List["columns"];
  select: SQL;
  from: SQL;
  /** A time and a unique id, which an index must have in this order. */
  order: [time: string, id: string];
  filters?: Readonly<Record<string, SQL>>;
  /** Any of these may match. `prefix` is the search in lower case, as a pattern for LIKE. */
  search(text: string, prefix: string): SQL[];
}

/** Newest first, and by position rather than offset, so that a page costs the same however many rows there are. */
export function tableList({ columns, select, from, order, filters = {}, search }: Source): List {
  const [time, id] = order.map((name) => sql.raw(name));
  const table = sql.raw(order[1].split(".")[0] ?? "");
  return {
    columns,
    filters: Object.keys(filters),
    async read({ search: typed, filter = "", after = "", accountId, limit = PAGE }) {
      const text = typed?.replaceAll("\0", "").trim().slice(0, 200);
      const [, micros, lastId] = /^(\d{1,17}) (\P{Cc}+)$/u.exec(after) ?? [];
      const conditions = [
        text && sql`(${sql.join(search(text, `${text.toLowerCase().replace(/[\\%_]/g, "\\$&")}%`), sql` or `)})`,
        Object.hasOwn(filters, filter) && filters[filter],
        accountId && sql`${table}.account_id = ${accountId}`,
        micros && sql`(${time}, ${id}) < ('epoch'::timestamptz + ${`${micros} microseconds`}::interval, ${lastId})`,
      ].flatMap((condition) => condition || []);
      const { rows } = await db.execute<{ row: ListRow }>(sql`
        select to_json(page) as row from (
          select ${select}, (extract(epoch from ${time}) * 1000000)::bigint || ' ' || ${id} as position from ${from}
          where ${sql.join([sql`true`, ...conditions], sql` and `)} order by ${time} desc, ${id} desc limit ${limit + 1}) page`);
      return {
        rows: rows.slice(0, limit).map(({ row }) => row),
        next: rows.length > limit ? String(rows[limit - 1]?.row.position) : null,
      };
    },
  };
}

/** For what is short, or not in a table of ours. Its filters are values of the column `status`. */
export function shortList(columns: List["columns"], filters: string[], load: () => Promise<ListRow[]>): List {
  return {
    columns,
    filters,
    async read({ search = "", filter, after, limit = PAGE }) {
      const text = search.trim().toLowerCase();
      const matches = (row: ListRow): boolean =>
        Object.keys(columns).some((name) =>
          String(row[name] ?? "")
            .toLowerCase()
            .includes(text),
        );
      const all = (await load()).filter((row) => (!filter || row.status === filter) && matches(row));
      const start = Math.max(0, Number(after) || 0);
      return { rows: all.slice(start, start + limit), next: all.length > start + limit ? String(start + limit) : null };
    },
  };
}
