import type { MeterSlug } from "@/config/catalog";
import type { CounterRow } from "@/db/rows";
import { addMonths, DAY, daysInMonth } from "../model/time";
import type { Access, AllowancePeriod } from "../model/views";
import { monthsOf } from "./months";

type Span = Pick<CounterRow, "startsAt" | "endsAt">;
type Count = Pick<CounterRow, "used" | "cost">;
export type UsageMonth = Span & Count & Pick<CounterRow, "source" | "included">;

const CALENDAR = "calendar";
const UNUSED: Count = { used: 0, cost: 0 };

/**
 * The month that use counts toward now. While a subscription gives the allowance, months are cut from its period.
 * Otherwise they are the calendar's. Each kind keeps its own count, and the one that is not in use is parked.
 */
export function currentMonth(
  { allowances, currentSubscription: subscription }: Access,
  meter: MeterSlug,
  stored: CounterRow | undefined,
  time: Date,
): UsageMonth & Pick<CounterRow, "parked"> {
  const { period, included } = allowances[meter];
  const span = period ? paidMonth(period, time) : calendarMonth(time);
  const onTrial = subscription?.trialEnd && span.endsAt <= new Date(subscription.trialEnd);
  const source = period ? `${subscription?.id}${onTrial ? ":trial" : ""}` : CALENDAR;
  const month = { ...span, ...UNUSED, source, included: included === "unlimited" ? null : included, parked: null };
  if (!stored) return month;
  // Nothing says whose month this was, so until it ends it counts toward the present one.
  if (stored.source === null) return time < stored.endsAt ? { ...month, used: stored.used, cost: stored.cost } : month;

  const switches = (stored.source === CALENDAR) !== (source === CALENDAR);
  const last = switches ? unpark(stored) : stored;
  return {
    ...month,
    ...(last?.source === source && carryOver(last, span, period?.givenBack ?? [])),
    parked: switches ? park(stored) : stored.parked,
  };
}

function calendarMonth(time: Date): Span {
  const startsAt = new Date(Date.UTC(time.getUTCFullYear(), time.getUTCMonth()));
  return { startsAt, endsAt: addMonths(startsAt, 1) };
}

function paidMonth(period: AllowancePeriod, time: Date): Span {
  const [start, end] = [new Date(period.start), new Date(period.end)];
  const month = monthsOf(start, end, false).find((month) => +time < month.end);
  if (month) return { startsAt: new Date(month.start), endsAt: new Date(month.end) };

  // We have not heard of the renewal yet, so the months go on as the provider's will.
  const endsWithMonth = end.getUTCDate() === daysInMonth(end.getUTCFullYear(), end.getUTCMonth());
  const day = endsWithMonth ? Math.max(start.getUTCDate(), end.getUTCDate()) : end.getUTCDate();
  let months = 1;
  while (addMonths(end, months, day) <= time) months++;
  return { startsAt: addMonths(end, months - 1, day), endsAt: addMonths(end, months, day) };
}

/**
 * What the last counted month leaves to this one. Paid time earns the allowance. A month that ran its course has earned
 * all of it. One that was cut short and credited has earned a share, and use beyond that share is carried over.
 */
function carryOver(last: UsageMonth, month: Span, givenBack: AllowancePeriod["givenBack"]): Count & Partial<Span> {
  const [from, until] = [+last.startsAt, +month.startsAt];
  const credits = givenBack.filter((credit) => Date.parse(credit.until) > from);
  // A provider may renew some hours off the date that it gave. Where it credited time, its dates are exact.
  const slack = credits.length > 0 ? 0 : DAY;
  if (until - from <= slack || +month.endsAt === +last.endsAt)
    return { startsAt: last.startsAt, used: last.used, cost: last.cost };

  const share = paidShare(last, month.startsAt, credits);
  if (last.included === null || share >= 1 - slack / (+last.endsAt - from)) return UNUSED;
  const earned = Math.floor(last.included * share);
  // Use beyond the allowance was paid for as overage.
  return { used: Math.max(0, Math.min(last.used, last.included) - earned), cost: 0 };
}

/** How many months stayed paid for from the start of `last` until `end`. Each resume begins a month of its own length. */
function paidShare(last: Span, end: Date, credits: AllowancePeriod["givenBack"]): number {
  let [share, { startsAt, endsAt }] = [0, last];
  const shareUntil = (time: Date): number => Math.max(0, +time - +startsAt) / (+endsAt - +startsAt);
  for (const pause of credits.filter(({ from, until }) => from < until)) {
    share += shareUntil(new Date(pause.from));
    startsAt = new Date(pause.until);
    endsAt = addMonths(startsAt, 1);
  }
  return share + shareUntil(end);
}

function park({ source, startsAt, endsAt, included, used, cost }: UsageMonth): CounterRow["parked"] {
  return { source, startsAt: startsAt.toISOString(), endsAt: endsAt.toISOString(), included, used, cost };
}

function unpark({ parked }: CounterRow): UsageMonth | null {
  return parked && { ...parked, startsAt: new Date(parked.startsAt), endsAt: new Date(parked.endsAt) };
}
