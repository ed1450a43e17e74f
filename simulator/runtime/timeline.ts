import { type Agenda, createAgenda } from "./agenda";
import { writeAtomically } from "./journal";
import type { Store } from "./store";

export interface Timeline {
  now(): number;
  follow: Agenda["follow"];
  /** Runs what has fallen due, then the work, as one transaction at one instant. Every read and write comes this way. */
  act<T>(work: () => T): T;
  advance(ms: number): void;
}

export function createTimeline(store: Store, options: { frozenAt?: Date; clockFile?: string }): Timeline {
  const clock = store.table<{ id: string; ms: number }>("clock");
  const agenda = createAgenda();
  let pinned: number | null = null;

  const advanced = (): number => clock.find("advanced")?.ms ?? 0;
  const timeAt = (real: number): number => (options.frozenAt?.getTime() ?? real) + advanced();
  const now = (): number => pinned ?? timeAt(Date.now());

  function at<T>(time: number, work: () => T): T {
    pinned = time;
    try {
      return store.transaction(work);
    } finally {
      pinned = null;
    }
  }

  function act<T>(work: () => T): T {
    const time = now();
    for (let task = agenda.take(time); task; task = agenda.take(time)) at(task.at, task.run);
    return at(time, work);
  }

  function publishOffset(): void {
    const real = Date.now();
    if (options.clockFile) writeAtomically(options.clockFile, String(timeAt(real) - real));
  }

  publishOffset();
  return {
    now,
    follow: agenda.follow,
    act,
    advance(ms: number): void {
      store.transaction(() => clock.put({ id: "advanced", ms: advanced() + ms }));
      publishOffset();
      act(() => {});
    },
  };
}
