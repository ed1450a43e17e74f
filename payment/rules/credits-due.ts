import type { PaymentRow } from "@/db/rows";
import type { AccountFacts, Grant } from "../model/account";
import { addDays, addMonths, earliest } from "../model/time";
import { type Funded, fund, timeAt } from "./funding";
import { type Month, monthsOf } from "./months";
import { lossOfCredits } from "./reversal-policy";
import { paymentsOf } from "./standing";

export interface CreditsDue {
  grants: Grant[];
  /** When the next month of a paid period begins. */
  nextAt: Date | null;
}

/** A month for which credits were granted, at so many for the whole month. */
type Covered = Month & { rate: number };

/** Pure: all that the account's payments have earned by now. Credits come from payments alone. */
export function creditsDue({ payments, subscriptions }: AccountFacts, now: Date): CreditsDue {
  const paid = fund(payments, lossOfCredits);
  const purchases = paid
    .filter(({ payment }) => !payment.subscriptionId)
    .map(({ payment, kept }) => ({
      key: payment.id,
      amount: Math.round(payment.credits * kept),
      expiresAt: packExpiry(payment),
    }));

  const periods = Map.groupBy(
    paid.filter(({ payment }) => payment.subscriptionId && payment.periodStart && payment.periodEnd),
    ({ payment }) => `${payment.provider}:${payment.subscriptionId}`,
  );
  const results = [...periods.values()].map((own) => {
    const rows = own.map(({ payment }) => payment);
    const subscription = subscriptions.find((candidate) => paymentsOf(candidate, rows).length > 0);
    const endsAt = earliest([subscription?.endedAt ?? subscription?.cancelAt, subscription?.pauseAt]);
    return subscriptionCredits(own, endsAt, now);
  });
  return {
    grants: [...purchases, ...results.flatMap((result) => result.grants)].filter((grant) => grant.amount > 0),
    nextAt: earliest(results.map((result) => result.nextAt)),
  };
}

function packExpiry({ terms, paidAt }: PaymentRow): Date | null {
  const days = terms?.price?.type === "one-time" && terms.price.creditsExpireInDays;
  return days && paidAt ? addDays(paidAt, days) : null;
}

function monthExpiry({ terms }: PaymentRow, month: Month): Date | null {
  const rollover = terms?.rolloverMonths ?? null;
  return rollover === null ? null : addMonths(new Date(month.end), rollover);
}

/**
 * Each month grants in advance what it adds to the months before it, so changing plans in a loop mints nothing. All the
 * grants together never pass what the kept money has earned, so neither does pausing for credit, nor a refund.
 */
function subscriptionCredits(payments: Funded[], endsAt: Date | null, now: Date): CreditsDue {
  const covered: Covered[] = [];
  const grants: Grant[] = [];
  const upcoming: Date[] = [];
  // What the payments so far have earned and not been granted. It is below zero after time was given back.
  let room = 0;

  for (const { payment, kept, givenBackAt } of payments) {
    const end = timeAt(payment, 1);
    const months = monthsPaidBy(payment, payments);
    const earnedBy = (time: number): number =>
      months.reduce(
        (sum, month) => sum + (payment.credits * Math.max(0, Math.min(time, month.end) - month.start)) / month.length,
        0,
      );
    const paidUntil = timeAt(payment, kept);
    const stopsAt = Math.min(givenBackAt ?? end, +(endsAt ?? end));

    room += earnedBy(paidUntil);
    for (const [index, month] of months.entries()) {
      if (index > 0 && month.start >= stopsAt) break;
      if (index > 0 && month.start > +now) {
        upcoming.push(new Date(month.start));
        break;
      }
      const added = addedCredits({ ...month, rate: payment.credits }, covered);
      const amount = Math.max(0, Math.min(added, room, earnedBy(paidUntil) - earnedBy(month.start)));
      grants.push({
        key: `${payment.id}:${index + 1}`,
        amount: Math.round(amount),
        expiresAt: monthExpiry(payment, month),
      });
      covered.push({ ...month, end: Math.min(month.end, paidUntil), rate: payment.credits });
      room -= amount;
    }
    room -= earnedBy(paidUntil) - earnedBy(Math.min(paidUntil, givenBackAt ?? paidUntil));
  }
  return { grants, nextAt: earliest(upcoming) };
}

/** A change within a period has what is left of that period's months. Its own dates would not show one that began on the 31st. */
function monthsPaidBy(payment: PaymentRow, all: readonly Funded[]): Month[] {
  const [start, end] = [timeAt(payment, 0), timeAt(payment, 1)];
  const opening = payment.reason === "adjustment" && all.find((other) => timeAt(other.payment, 1) === end)?.payment;
  const { periodStart, reason } = opening || payment;
  return monthsOf(new Date(Number(periodStart)), new Date(end), reason === "adjustment")
    .filter((month) => month.end > start)
    .map((month) => ({ ...month, start: Math.max(month.start, start) }));
}

/** Over each stretch of the month, the rate above the highest that was granted for that stretch already. */
function addedCredits(month: Covered, covered: readonly Covered[]): number {
  const overlapping = covered.filter((other) => other.start < month.end && other.end > month.start);
  const inner = overlapping
    .flatMap(({ start, end }) => [start, end])
    .filter((time) => time > month.start && time < month.end);
  let [credits, from] = [0, month.start];
  for (const until of [...inner, month.end].sort((a, b) => a - b)) {
    const granted = Math.max(
      0,
      ...overlapping.filter(({ start, end }) => start <= from && end >= until).map(({ rate }) => rate),
    );
    credits += Math.max(0, month.rate - granted) * (until - from);
    from = until;
  }
  return credits / month.length;
}
