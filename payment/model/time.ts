export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export function addDays(date: Date, days: number): Date {
  return new Date(date.getTime() + days * DAY);
}

export function earliest(dates: readonly (Date | null | undefined)[]): Date | null {
  const times = dates.flatMap((date) => (date ? [date.getTime()] : []));
  return times.length > 0 ? new Date(Math.min(...times)) : null;
}

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
}

/** Lands on `day`, or on the last day of a month that is shorter. */
export function addMonths(date: Date, months: number, day = date.getUTCDate()): Date {
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  return new Date(new Date(date).setUTCFullYear(year, month, Math.min(day, daysInMonth(year, month))));
}

export function monthsIn(interval: "month" | "year"): number {
  return interval === "year" ? 12 : 1;
}
