import type { Period } from "./model";
import { Refusal } from "./refusal";

export const DAY = 86_400_000;
const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: DAY, w: 7 * DAY };
const LONGEST_ADVANCE = 3653 * DAY;

export function seconds(ms: number): number {
  return Math.floor(ms / 1000);
}

function addMonths(time: number, months: number): number {
  const date = new Date(time);
  const month = date.getUTCMonth() + months;
  const lastDay = new Date(Date.UTC(date.getUTCFullYear(), month + 1, 0)).getUTCDate();
  return date.setUTCMonth(month, Math.min(date.getUTCDate(), lastDay));
}

/** The billing period that begins at `start`, itself a whole number of months after the anchor. */
export function periodFrom(anchor: number, start: number, interval: "month" | "year"): Period {
  const [from, to] = [new Date(anchor), new Date(start)];
  const elapsed = (to.getUTCFullYear() - from.getUTCFullYear()) * 12 + to.getUTCMonth() - from.getUTCMonth();
  return { start, end: addMonths(anchor, elapsed + (interval === "year" ? 12 : 1)) };
}

/** Years are calendar years from `now`, so that "1y" reaches a yearly renewal across a leap day. */
export function parseDuration(duration: string | number, now: number): number {
  const ms = typeof duration === "number" ? Math.round(duration) : textToMs(duration, now);
  if (ms >= 0 && ms <= LONGEST_ADVANCE) return ms;
  throw new Refusal(
    `Cannot advance by "${duration}". Use a whole number and a unit (30s, 90m, 12h, 31d, 2w, 1y), up to 10y.`,
  );
}

function textToMs(text: string, now: number): number {
  const [, count, unit = ""] = /^(\d+)\s*([a-z])$/.exec(text.trim().toLowerCase()) ?? [];
  return unit === "y" ? addMonths(now, Number(count) * 12) - now : Number(count) * (UNITS[unit] ?? Number.NaN);
}
