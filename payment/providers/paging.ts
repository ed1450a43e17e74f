import type { Page } from "../model/adapter";
import type { Fact } from "../model/facts";

/** One page of one of a provider's lists. `last` is the id to go on after, or null at the list's end. */
export type Lister = (after: string | undefined) => Promise<{ facts: Fact[]; last: string | null | undefined }>;

/** Walks several lists in turn, behind one cursor of the form `<list>:<id>`. */
export async function pageThrough(listers: Readonly<Record<string, Lister>>, cursor: string | null): Promise<Page> {
  const names = Object.keys(listers);
  const [, name = names[0] ?? "", after] = /^(\w+):(.*)$/.exec(cursor ?? "") ?? [];
  const { facts, last } = (await listers[name]?.(after || undefined)) ?? { facts: [], last: null };
  if (last) return { facts, next: `${name}:${last}` };
  const following = names[names.indexOf(name) + 1];
  return { facts, next: following ? `${following}:` : null };
}

/** For a list that goes by page number. Only the caller's order, oldest first where it can, keeps a row from being skipped. */
export function numbered(read: (page: number) => Promise<{ facts: Fact[]; pages: number }>): Lister {
  return async (after) => {
    const page = Number(after ?? 0) + 1;
    const { facts, pages } = await read(page);
    return { facts, last: page < pages ? String(page) : null };
  };
}

/** One after another, which keeps a page of reads inside a rate limit. */
export async function readEach<Row>(rows: readonly Row[], read: (row: Row) => Promise<Fact[]>): Promise<Fact[]> {
  const facts: Fact[] = [];
  for (const row of rows) facts.push(...(await read(row)));
  return facts;
}

/** Every row of a list that goes by page number. */
export async function allPages<Row>(read: (page: number) => Promise<{ rows: Row[]; pages: number }>): Promise<Row[]> {
  const all: Row[] = [];
  for (let page = 1, last = 1; page <= last; page++) {
    const { rows, pages } = await read(page);
    all.push(...rows);
    last = pages;
  }
  return all;
}
