import { isDeepStrictEqual } from "node:util";
import type { Lookup, Moment } from "../model/facts";

/** When a stored snapshot was true, and how often its row has been written. */
export interface Stamp {
  asOfFrom: number;
  asOfTo: number;
  revision: number;
}

export interface Snapshot<Content> {
  key: string;
  /** How to ask the provider about it. */
  lookup: Lookup;
  asOf: Moment;
  content: Content;
  /** Whether nothing can follow this state. */
  isFinal(content: Content): boolean;
}

/** Rolls the transaction back, so that the provider can be asked outside it. */
export class TieError extends Error {
  override readonly name = "TieError";

  constructor(
    readonly key: string,
    readonly lookup: Lookup,
    readonly revision: number,
  ) {
    super(`Two snapshots of ${key} disagree, and reading the provider did not settle it.`);
  }
}

export function agrees(stored: object, content: object): boolean {
  return Object.entries(content).every(([key, value]) => isDeepStrictEqual(Reflect.get(stored, key), value));
}

/** The stamp to store the incoming snapshot with, or null if the stored one is newer. Throws if nobody can tell. */
export function placeSnapshot<Content extends object>(
  { readAfter }: { readAfter: ReadonlyMap<string, number> },
  stored: (NoInfer<Content> & Stamp) | undefined,
  { key, lookup, asOf, content, isFinal }: Snapshot<Content>,
): Stamp | null {
  if (!stored) return { asOfFrom: asOf.from, asOfTo: asOf.to, revision: 1 };
  const stamp = {
    asOfFrom: Math.max(stored.asOfFrom, asOf.from),
    asOfTo: Math.max(stored.asOfTo, asOf.to),
    revision: stored.revision + 1,
  };

  if (isFinal(stored) !== isFinal(content)) return isFinal(content) ? stamp : null;
  if (asOf.from > stored.asOfTo || readAfter.get(key) === stored.revision) return stamp;
  if (asOf.to < stored.asOfFrom) return null;
  // Agreement is written too. It raises the revision, so that a read which began earlier cannot claim to be newer.
  if (agrees(stored, content)) return stamp;
  throw new TieError(key, lookup, stored.revision);
}
