import { findPrice, getPlan } from "@/config/catalog";
import type { PaymentRow } from "@/db/rows";
import type { AccountFacts, Grant } from "../model/account";
import { addDays, addMonths, earliest } from "../model/time";
import { type Month, monthsOf } from "./months";
import { creditsKept } from "./reversal-policy";
import { paymentsOf } from "./standing";

export interface CreditsDue {
  grants: Grant[];
  /** When the next month of a paid period begins. */
  nextAt: Date | null;
}

/** A month for which credits were granted, at so many for the whole month. */
type Covered = Month & { rate: number };
type PeriodPayment = PaymentRow & { periodStart: Date; periodEnd: Date };

/** Pure: all that the account's payments have earned by now. Credits come from payments alone. */
export function creditsDue({ payments, subscriptions }: AccountFacts, now: Date): CreditsDue {
  const paid = payments.filter((payment) => payment.status === "paid" && payment.reason !== "trial");
  const purchases = paid
    .filter((payment) => !payment.subscriptionId)
    .map((payment) => ({
      key: payment.id,
      amount: Math.round(payment.credits * creditsKept(payment)),
      expiresAt: packExpiry(payment),
    }));

  const periods = Map.groupBy(paid.filter(hasPeriod), (payment) => `${payment.provider}:${payment.subscriptionId}`);
  const results = [...periods.values()].map((own) => {
    const subscription = subscriptions.find((candidate) => paymentsOf(candidate, own).length > 0);
    return subscriptionCredits(
      own,
      earliest([subscription?.endedAt ?? subscription?.cancelAt, subscription?.pauseAt]),
      now,
    );
  });
  return {
    grants: [...purchases, ...results.flatMap((result) => result.grants)].filter((grant) => grant.amount > 0),
    nextAt: earliest(results.map((result) => result.nextAt)),
  };
}

function packExpiry({ priceSlug, paidAt }: PaymentRow): Date | null {
  const price = findPrice(priceSlug);
  const days = price?.type === "one-time" && price.creditsExpireInDays;
  return days && paidAt ? addDays(paidAt, days) : null;
}

function monthExpiry({ priceSlug }: PaymentRow, month: Month): Date | null {
  const plan = findPrice(priceSlug)?.plan;
  const rollover = plan && getPlan(plan).rolloverMonths;
  return rollover === undefined ? null : addMonths(new Date(month.end), rollover);
}

function hasPeriod(payment: PaymentRow): payment is PeriodPayment {
  return payment.subscriptionId !== null && payment.periodStart !== null && payment.periodEnd !== null;
}

/** Each month of each paid period grants what it adds to the months before it, so changing plans in a loop mints nothing. */
function subscriptionCredits(payments: PeriodPayment[], endsAt: Date | null, now: Date): CreditsDue {
  const ordered = payments.toSorted(
    (a, b) =>
      +a.periodStart - +b.periodStart ||
      a.credits - b.credits ||
      +a.periodEnd - +b.periodEnd ||
      a.providerId.localeCompare(b.providerId),
  );
  const covered: Covered[] = [];
  const grants: Grant[] = [];
  const upcoming: Date[] = [];

  for (const [position, payment] of ordered.entries()) {
    // A later payment takes over the months that have not begun, as after a change in the middle of a year.
    const later = ordered.slice(position + 1);
    const cutoff = earliest([
      endsAt,
      ...later.filter((other) => creditsKept(other) > 0).map((other) => other.periodStart),
    ]);
    // After a pause, the payment that resumes gives the time in between back, whatever becomes of that payment.
    const givenBack = ({ start }: Month): boolean =>
      later.some(({ creditedFrom, periodStart }) => creditedFrom && start >= +creditedFrom && start < +periodStart);
    for (const [index, month] of monthsOf(
      payment.periodStart,
      payment.periodEnd,
      payment.reason === "adjustment",
    ).entries()) {
      if (index > 0 && cutoff && month.start >= +cutoff) break;
      if (index > 0 && givenBack(month)) continue;
      if (index > 0 && month.start > +now) {
        upcoming.push(new Date(month.start));
        break;
      }
      grants.push({
        key: `${payment.id}:${index + 1}`,
        amount: Math.round(addedCredits({ ...month, rate: payment.credits }, covered) * creditsKept(payment)),
        expiresAt: monthExpiry(payment, month),
      });
      covered.push({ ...month, rate: payment.credits });
    }
  }
  return { grants, nextAt: earliest(upcoming) };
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
