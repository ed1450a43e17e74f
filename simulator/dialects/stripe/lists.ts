import type Stripe from "stripe";
import { z } from "zod";
import { seconds } from "../../engine/time";
import type { Row, Table } from "../../runtime/table";
import { lookUp, missing } from "./errors";
import { integer, text } from "./params";

const DEFAULT_LIMIT = 10;
const bound = integer(0).optional();

export const pageParams = { limit: integer(1, 100).optional(), starting_after: text.optional() };
export const listParams = {
  ...pageParams,
  created: z.union([integer(0), z.strictObject({ gt: bound, gte: bound, lt: bound, lte: bound })]).optional(),
};

type PageParams = z.infer<z.ZodObject<typeof pageParams>>;
type ListParams = z.infer<z.ZodObject<typeof listParams>>;

/** One page of items that are already in order. */
export function pageOf<T extends Row>(url: string, items: T[], params: PageParams = {}): Stripe.ApiList<T> {
  const { limit = DEFAULT_LIMIT, starting_after: cursor } = params;
  const start = cursor ? items.findIndex((item) => item.id === cursor) + 1 : 0;
  if (cursor && start === 0) throw missing("object", cursor, "starting_after");
  return { object: "list", data: items.slice(start, start + limit), has_more: items.length > start + limit, url };
}

/** One page of a table's rows, newest first. The cursor holds even when its row no longer passes the filter. */
export function listOf<T extends Row & { createdAt: number }, Rendered>(
  url: string,
  params: ListParams,
  source: { table: Table<T>; group?: string; where?(row: T): boolean; render(row: T): Rendered },
): Stripe.ApiList<Rendered> {
  const { table, group, where = () => true, render } = source;
  const { starting_after: cursor, created = {}, limit } = params;
  const before = cursor ? table.rank(lookUp(table, "object", cursor, "starting_after").id) : Infinity;
  const range: Exclude<typeof created, number> = typeof created === "number" ? { gte: created, lte: created } : created;
  const { gt = -1, gte = 0, lt = Infinity, lte = Infinity } = range;

  const rows = (group === undefined ? table.all() : table.group(group)).filter((row) => {
    const time = seconds(row.createdAt);
    return time > gt && time >= gte && time < lt && time <= lte && table.rank(row.id) < before && where(row);
  });
  const page = pageOf(url, rows.reverse(), { limit });
  return { ...page, data: page.data.map(render) };
}
