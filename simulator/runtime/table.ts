export interface Row {
  readonly id: string;
}

export type Watcher<T> = (id: string, row: T | undefined, previous: T | undefined) => void;

let lastRank = 0;

/** Rows in order of creation. A row is never edited in place, so whoever holds one holds a snapshot. */
export class Table<T extends Row> {
  readonly #rows = new Map<string, T>();
  readonly #ranks = new Map<string, number>();
  readonly #groups = new Map<string, Set<string>>();
  readonly #watchers: Watcher<T>[] = [];
  readonly #groupOf: ((row: T) => string | null) | undefined;

  constructor(groupOf?: (row: T) => string | null) {
    this.#groupOf = groupOf;
  }

  get size(): number {
    return this.#rows.size;
  }

  find(id: string): T | undefined {
    return this.#rows.get(id);
  }

  get(id: string): T {
    const row = this.#rows.get(id);
    if (!row) throw new Error(`The simulator's state has no ${id}.`);
    return row;
  }

  all(): T[] {
    return [...this.#rows.values()];
  }

  group(key: string): T[] {
    return [...(this.#groups.get(key) ?? [])].map((id) => this.get(id));
  }

  /** Grows with creation order, which timestamps cannot give under a frozen clock. */
  rank(id: string): number {
    return this.#ranks.get(id) ?? 0;
  }

  put(row: T): T {
    this.write(row.id, row);
    return row;
  }

  update(id: string, patch: Partial<T>): T {
    return this.put({ ...this.get(id), ...patch });
  }

  /** Writing `undefined` removes the row. */
  write(id: string, row: T | undefined): void {
    const previous = this.#rows.get(id);
    if (row) this.#rows.set(id, row);
    else this.#rows.delete(id);
    if (!row) this.#ranks.delete(id);
    else if (!previous) this.#ranks.set(id, ++lastRank);

    const from = (previous && this.#groupOf?.(previous)) ?? null;
    const to = (row && this.#groupOf?.(row)) ?? null;
    if (from !== to) {
      if (from !== null) this.#groups.get(from)?.delete(id);
      if (to !== null) this.#groups.set(to, (this.#groups.get(to) ?? new Set<string>()).add(id));
    }
    for (const watcher of this.#watchers) watcher(id, row, previous);
  }

  watch(watcher: Watcher<T>): void {
    this.#watchers.push(watcher);
  }
}
