import type { PaymentRow } from "@/db/rows";
import { addMonths, monthsIn } from "../model/time";

/**
 * A payment is made of cash, and of the credit that the provider gave for an earlier payment's unused time. This follows
 * both, so that reversed money buys nothing however often it is passed on. Times are in milliseconds.
 */
export interface Funded {
  payment: PaymentRow;
  /** The share of it that is paid by money which was kept. That money pays for the earliest part of a period. */
  kept: number;
  /** The share that came from credit for reversed money. */
  tainted: number;
  /** When a later payment took over the rest of its period, as after an upgrade or a pause. */
  givenBackAt: number | null;
  /** An upgrade whose cash has all gone back. The payment before it still has the period. */
  undone: boolean;
}

/** How much of a payment's cash counts as gone, which the reversal policy decides. */
export type Loss = (payment: PaymentRow) => number;

const startOf = ({ periodStart, billedAt }: PaymentRow): number => +(periodStart ?? billedAt);

const takesOver = ({ reason, creditedFrom }: PaymentRow): boolean => reason === "adjustment" || Boolean(creditedFrom);

/** The moment up to which `share` of a payment's period runs. */
export function timeAt({ periodStart, periodEnd }: PaymentRow, share: number): number {
  return Number(periodStart) + share * (Number(periodEnd) - Number(periodStart));
}

/** Pure, and the same in whatever order the payments are stored. It gives the paid ones, oldest first. */
export function fund(payments: readonly PaymentRow[], lossOf: Loss): Funded[] {
  const paid = payments
    .filter(({ status, reason }) => status === "paid" && reason !== "trial")
    .toSorted(
      (a, b) =>
        startOf(a) - startOf(b) ||
        // Within one second, a payment that passes credit on comes before one that takes it.
        Number(takesOver(a)) - Number(takesOver(b)) ||
        a.credits - b.credits ||
        Number(a.periodEnd) - Number(b.periodEnd) ||
        b.amount - a.amount ||
        a.providerId.localeCompare(b.providerId),
    );
  return [...Map.groupBy(paid, ({ provider }) => provider).values()].flatMap((own) => fundAtProvider(own, lossOf));
}

function fundAtProvider(payments: readonly PaymentRow[], lossOf: Loss): Funded[] {
  const credit = { total: 0, tainted: 0 };
  const earlier: (Funded & { worth: number })[] = [];
  for (const payment of payments) {
    const cash = payment.amount - payment.tax;
    const loss = lossOf(payment);
    const lost = loss > 0 ? Math.min(1, loss / payment.amount) : 0;
    const undone = payment.reason === "adjustment" && lost === 1;

    for (const before of undone ? [] : earlier.filter((other) => isTakenOver(other, payment))) {
      const [start, end] = [timeAt(before.payment, 0), timeAt(before.payment, 1)];
      before.givenBackAt = Math.max(
        start,
        Math.min(+(payment.creditedFrom ?? Number.POSITIVE_INFINITY), startOf(payment)),
      );
      const unused = (end - before.givenBackAt) / (end - start);
      credit.total += before.worth * unused;
      credit.tainted += before.worth * Math.min(unused, 1 - before.kept);
    }

    const drawn = undone ? 0 : Math.min(credit.total, Math.max(0, listAmount(payment) - payment.discount - cash));
    const tainted = drawn > 0 ? (drawn * credit.tainted) / credit.total : 0;
    credit.total -= drawn;
    credit.tainted -= tainted;

    const worth = cash + drawn;
    const shares =
      drawn > 0
        ? { kept: 1 - (cash * lost + tainted) / worth, tainted: tainted / worth }
        : { kept: 1 - lost, tainted: 0 };
    earlier.push({ payment, worth, ...shares, givenBackAt: null, undone });
  }
  return earlier;
}

function isTakenOver({ payment: before, givenBackAt }: Funded, later: PaymentRow): boolean {
  if (givenBackAt !== null || !later.periodStart || !before.periodEnd || !before.periodStart) return false;
  const from = Math.min(+(later.creditedFrom ?? later.periodStart), +later.periodStart);
  return (
    before.subscriptionId === later.subscriptionId && from < +before.periodEnd && before.periodStart < before.periodEnd
  );
}

/** Before tax, discounts and credit. */
function listAmount({ terms, quantity, reason, periodStart, periodEnd }: PaymentRow): number {
  const price = terms?.price;
  // A buyer may have chosen a purchase's amount, so there a small payment is no sign of credit.
  if (price?.type !== "subscription" || !periodStart || !periodEnd) return 0;
  const whole = +periodEnd - +addMonths(periodEnd, -monthsIn(price.interval));
  return price.amount * quantity * (reason === "adjustment" ? Math.min(1, (+periodEnd - +periodStart) / whole) : 1);
}
