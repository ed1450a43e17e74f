import { type Change, openJournal } from "./journal";
import { type Row, Table } from "./table";

export interface Store {
  table<T extends Row>(name: string, groupOf?: (row: T) => string | null): Table<T>;
  /** Runs synchronous work all or nothing. The outermost transaction is on disk when it returns. */
  transaction<T>(work: () => T): T;
}

/** Does the work and undoes it, which is how a preview stays equal to the real thing. */
export function rehearse<T>(store: Store, work: () => T): T {
  const undone = { result: undefined as T };
  try {
    return store.transaction(() => {
      undone.result = work();
      throw undone;
    });
  } catch (thrown) {
    if (thrown !== undone) throw thrown;
    return undone.result;
  }
}

export function openStore(file: string | undefined): Store {
  const journal = file ? openJournal(file) : undefined;
  const log: { change: Change; undo(): void }[] = [];
  let depth = 0;

  return {
    table<T extends Row>(name: string, groupOf?: (row: T) => string | null): Table<T> {
      const table = new Table<T>(groupOf);
      for (const row of journal?.saved.get(name)?.values() ?? []) table.put(row as T);
      journal?.saved.delete(name);
      table.watch((id, row, previous) => {
        if (depth === 0) throw new Error(`${name} was written outside a transaction.`);
        log.push({ change: [name, id, row ?? null], undo: () => table.write(id, previous) });
      });
      return table;
    },

    transaction<T>(work: () => T): T {
      const mark = log.length;
      depth++;
      try {
        const result = work();
        if (depth === 1 && log.length > 0) {
          journal?.append(log.map((entry) => entry.change));
          log.length = 0;
        }
        return result;
      } catch (error) {
        for (const entry of log.slice(mark).reverse()) entry.undo();
        log.length = mark;
        throw error;
      } finally {
        depth--;
      }
    },
  };
}
