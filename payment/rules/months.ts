import { addMonths, DAY, daysInMonth } from "../model/time";

/** A part of a paid period, in milliseconds. `length` is that of the whole month which it is a part of. */
export interface Month {
  start: number;
  end: number;
  length: number;
}

const AVERAGE_MONTH = 30.44 * DAY;

/**
 * Cuts a period into months, counting back from its end, so that an upgrade's months line up with the plan's.
 * With `prorated`, the first may be a part of a month. Otherwise it is whole, however the provider counts days.
 */
export function monthsOf(start: Date, end: Date, prorated: boolean): Month[] {
  // A period from 31 January to 28 February is anchored on the 31st.
  const endsWithMonth = end.getUTCDate() === daysInMonth(end.getUTCFullYear(), end.getUTCMonth());
  const anchorDay = endsWithMonth ? Math.max(end.getUTCDate(), start.getUTCDate()) : end.getUTCDate();
  const wholeMonths = Math.max(1, Math.round((+end - +start) / AVERAGE_MONTH));

  const months: Month[] = [];
  for (let back = 1, until = +end; until > +start; back++) {
    const from = !prorated && back === wholeMonths ? +start : +addMonths(end, -back, anchorDay);
    months.unshift({ start: Math.max(from, +start), end: until, length: until - from });
    until = from;
  }
  return months;
}
