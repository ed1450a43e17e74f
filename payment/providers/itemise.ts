import type { Interval } from "@/config/define-catalog";
import type { Fact, PaymentFact, SubscriptionFact } from "../model/facts";
import { addMonths, DAY, monthsIn } from "../model/time";
import { item } from "./facts";

/**
 * For providers whose invoices do not say what they are for. The subscription's present price is no answer once it has
 * changed, so each invoice is matched by its amount against the provider's prices. The result needs no earlier event.
 */

export interface Offer {
  priceId: string;
  amount: number;
  interval: Interval;
}

export interface Bill {
  payment: PaymentFact;
  /** Before discounts, credit and added tax. */
  subtotal: number;
  /** Whichever of these the provider states. */
  prorated?: boolean;
  period?: { start: Date; end: Date } | undefined;
}

interface Terms extends Offer {
  quantity: number;
}

/** A whole period on some terms. `anchorDay` brings the 31st back after a short month. */
interface Stretch extends Terms {
  start: Date;
  end: Date;
  anchorDay: number;
}

/** Providers differ a little in how they prorate. */
const LOOSE_FIT = 0.02;
const DRIFT_MS = 3 * DAY;

function bestTerms(
  worth: number,
  shareOf: (offer: Offer) => number,
  likely: Terms[],
  offers: readonly Offer[],
): Terms | undefined {
  const solved = offers.map((offer) => ({
    ...offer,
    quantity: Math.max(1, Math.round(worth / (offer.amount * shareOf(offer) || 1))),
  }));
  const candidates = [...likely, ...solved.sort((a, b) => a.quantity - b.quantity)];
  const within = (margin: number): Terms | undefined =>
    candidates.find((terms) => Math.abs(Math.round(terms.amount * terms.quantity * shareOf(terms)) - worth) <= margin);
  return within(0) ?? within(1 + Math.abs(worth) * LOOSE_FIT) ?? likely[0];
}

/** Takes all of a subscription's invoices, oldest first. Gives it with what only they tell, and each with its item. */
export function itemise(subscription: SubscriptionFact, all: readonly Bill[], offers: readonly Offer[]): Fact[] {
  const [sold] = subscription.items;
  const present = offers
    .filter(({ priceId }) => priceId === sold?.priceId)
    .map((offer) => ({ ...offer, quantity: sold?.quantity ?? 1 }));
  // A trial's empty invoice, where there is one, is no payment.
  const bills = all.filter((bill, index) => index > 0 || bill.subtotal > 0);
  const firstAt = bills[0]?.payment.billedAt;
  const hadTrial = firstAt !== undefined && +firstAt - +subscription.startedAt >= DAY - 60_000;

  const payments: PaymentFact[] = [];
  let last: Stretch | undefined;
  for (const { payment, subtotal, prorated, period } of bills) {
    const at = period?.start ?? payment.billedAt;
    const changed = last && (prorated ?? at < last.end) ? last : undefined;
    const left = changed ? Math.max(0, (+changed.end - +at) / (+changed.end - +changed.start)) : 0;
    const worth = subtotal + (changed ? Math.round(changed.amount * changed.quantity * left) : 0);
    const shareOf = ({ interval }: Offer): number => (interval === changed?.interval ? left : 1);
    // Twenty seats for a month can cost the same as two for a year, so a whole period that is stated decides.
    const stated = period && !changed && (+period.end - +period.start > 45 * DAY ? "year" : "month");
    const fits = ({ interval }: Offer): boolean => !stated || interval === stated;
    const likely = last && !changed ? [last, ...present] : present;
    const terms = bestTerms(worth, shareOf, likely.filter(fits), offers.filter(fits)) ?? likely[0];
    const reason = changed ? "adjustment" : last || hadTrial ? "renewal" : "subscription_start";
    if (!terms) {
      payments.push({ ...payment, reason });
      continue;
    }
    const anchorDay = last && !changed && Math.abs(+at - +last.end) < 1000 * 60 * 30 ? last.anchorDay : at.getUTCDate();
    const fresh = { start: at, end: period?.end ?? addMonths(at, monthsIn(terms.interval), anchorDay), anchorDay };
    last = {
      ...terms,
      ...(terms.interval === changed?.interval
        ? { start: changed.start, end: changed.end, anchorDay: changed.anchorDay }
        : fresh),
    };
    payments.push({ ...payment, reason, items: [item(terms.priceId, terms.quantity, at, last.end)] });
  }

  // An invoice is dated a moment after its period begins, so the subscription has the truer end.
  const lastEnd = last?.end.getTime();
  for (const bought of payments.flatMap(({ items }) => items)) {
    if (
      sold?.periodEnd &&
      bought.periodEnd?.getTime() === lastEnd &&
      Math.abs(+sold.periodEnd - Number(lastEnd)) < DRIFT_MS
    )
      bought.periodEnd = sold.periodEnd;
  }
  return [completed(subscription, payments, hadTrial ? firstAt : null), ...payments];
}

/** These providers' statuses hide a trial or a debt behind a cancellation, and pause at once what has been paid for. */
function completed(subscription: SubscriptionFact, payments: PaymentFact[], trialEnd: Date | null): SubscriptionFact {
  const { status, cancelAt, items } = subscription;
  const fact = { ...subscription, trialEnd: subscription.trialEnd ?? trialEnd };
  if (payments.length === 0 && (cancelAt || status === "canceled"))
    return { ...fact, status: status === "active" ? "trialing" : status, trialEnd: items[0]?.periodEnd ?? null };
  const owing = payments
    .slice(payments.findLastIndex(({ reason }) => reason !== "adjustment"))
    .some((each) => each.status === "failed");
  if (status === "active" && cancelAt && owing) return { ...fact, status: "past_due" };
  if (status !== "paused") return fact;
  const paidThrough = payments.findLast((each) => each.status === "paid")?.items[0]?.periodEnd;
  const billedThrough = payments.at(-1)?.items[0]?.periodEnd;
  if (owing && billedThrough) return { ...fact, status: "past_due", pauseAt: billedThrough };
  return paidThrough ? { ...fact, status: "active", pauseAt: paidThrough } : fact;
}
