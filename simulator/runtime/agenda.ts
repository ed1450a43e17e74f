import type { Row, Table } from "./table";

export interface Task {
  at: number;
  run(): void;
}

export interface Agenda {
  /** Due times are derived from the rows, so there is no second list to save or to keep in step. */
  follow<T extends Row>(table: Table<T>, nextTask: (row: T) => Task | null): void;
  /** Removes and returns the earliest task that is due by then. */
  take(until: number): Task | null;
}

interface Entry {
  at: number;
  order: number;
  current(): Task | null;
}

export function createAgenda(): Agenda {
  const heap: Entry[] = [];
  let order = 0;

  return {
    follow<T extends Row>(table: Table<T>, nextTask: (row: T) => Task | null): void {
      const note = (id: string): void => {
        const current = (): Task | null => {
          const row = table.find(id);
          return row ? nextTask(row) : null;
        };
        const task = current();
        if (task) push(heap, { at: task.at, order: order++, current });
      };
      for (const row of table.all()) note(row.id);
      table.watch(note);
    },

    take(until: number): Task | null {
      while (heap[0] && heap[0].at <= until) {
        const entry = pop(heap);
        const task = entry.current();
        // A row that has changed since has a newer entry.
        if (task?.at === entry.at) return task;
      }
      return null;
    },
  };
}

function isEarlier(a: Entry | undefined, b: Entry | undefined): boolean {
  return a !== undefined && b !== undefined && (a.at - b.at || a.order - b.order) < 0;
}

function push(heap: Entry[], entry: Entry): void {
  let index = heap.length;
  for (let parent = (index - 1) >> 1; isEarlier(entry, heap[parent]); parent = (index - 1) >> 1) {
    heap[index] = heap[parent] as Entry;
    index = parent;
  }
  heap[index] = entry;
}

function pop(heap: Entry[]): Entry {
  const first = heap[0] as Entry;
  const last = heap.pop() as Entry;
  if (heap.length === 0) return first;
  let index = 0;
  for (;;) {
    const left = index * 2 + 1;
    const child = isEarlier(heap[left + 1], heap[left]) ? left + 1 : left;
    if (!isEarlier(heap[child], last)) break;
    heap[index] = heap[child] as Entry;
    index = child;
  }
  heap[index] = last;
  return first;
}
