import type { Page } from "../adapter";
import type { Fact } from "../facts";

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
