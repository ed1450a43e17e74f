import "server-only";
import { readFileSync } from "node:fs";
import { env } from "@/config/env";

let override: (() => Date) | undefined;

/** The time for every billing decision. In development it follows the simulator's `advance`. */
export function now(): Date {
  return override?.() ?? new Date(Date.now() + offset());
}

/** For tests. Without an argument it restores the real clock. */
export function setClock(clock?: () => Date): void {
  override = clock;
}

function offset(): number {
  const file = env().CLOCK_OFFSET_FILE;
  if (!file) return 0;
  try {
    return Number(readFileSync(/* turbopackIgnore: true */ file, "utf8")) || 0;
  } catch {
    // The simulator has not started yet.
    return 0;
  }
}
