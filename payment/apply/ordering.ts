import { isDeepStrictEqual } from "node:util";
import type { Lookup, Moment } from "../facts";

export interface Snapshot {
  asOf: Moment;
  /** In a state that nothing follows. */
  final: boolean;
  content: Readonly<Record<string, unknown>>;
}

export interface StoredSnapshot extends Snapshot {
  revision: number;
}

export type Ruling = { action: "skip" } | { action: "write"; asOf: Moment } | { action: "reread" };

/**
 * Decides between what is stored and what has arrived.
 * `readAfter` is set if the incoming snapshot was read from the provider after that revision was stored.
 */
export function rule(stored: StoredSnapshot, incoming: Snapshot, readAfter?: number): Ruling {
  if (stored.final && !incoming.final) return { action: "skip" };
  const asOf = { from: Math.max(stored.asOf.from, incoming.asOf.from), to: Math.max(stored.asOf.to, incoming.asOf.to) };

  const certainlyNewer =
    (incoming.final && !stored.final) || readAfter === stored.revision || incoming.asOf.from > stored.asOf.to;
  if (certainlyNewer) return { action: "write", asOf };
  if (incoming.asOf.to < stored.asOf.from) return { action: "skip" };
  // Agreement is written too. It raises the revision, so a read that began earlier cannot claim to be newer.
  const same = Object.entries(incoming.content).every(([key, value]) => isDeepStrictEqual(stored.content[key], value));
  return same ? { action: "write", asOf } : { action: "reread" };
}

/** Rolls the transaction back, so that the provider can be asked outside it. */
export class TieError extends Error {
  override readonly name = "TieError";

  constructor(
    readonly lookup: Lookup,
    readonly revision: number,
  ) {
    super(`Two snapshots of ${lookup.kind} ${lookup.id} disagree, and reading the provider did not settle it.`);
  }
}
