import { getPlan, getPrice, planSlugs } from "@/config/catalog";
import { addMonths } from "@/payment/model/time";
import { monthsOf } from "@/payment/rules/months";

const HOUR = 3_600_000;

/** What the app should hold, worked out from the simulator's books and the documented rules alone. */
export function expectedFromBooks(world, history) {
  const books = history.customer.books();
  const now = world.simulator.now();
  const priceOf = ({ priceId }) => getPrice(world.slugOf(priceId));
  const balance = expectedCredits(books, priceOf, now);
  return {
    payments: Object.fromEntries(
      books.payments.map(({ id, status, amount, tax, discount, currency, refunded, disputed, ...payment }) => [
        id,
        { status, amount, tax, discount, currency, refunded, disputed, priceSlug: priceOf(payment).slug },
      ]),
    ),
    subscriptions: Object.fromEntries(
      books.subscriptions.map(({ providerId, status, priceId, quantity, cancelAt, period }) => {
        // A provider that shows no failed payment shows no unpaid period either.
        const dated =
          status !== "canceled" && status !== "paused" && (status !== "past_due" || world.has("failedPayments"));
        return [providerId, { status, priceId, quantity, ...(dated && { cancelAt, periodEnd: period.end }) }];
      }),
    ),
    state: { plan: expectedPlan(books, history.promised, priceOf, now, world.graceDays), credits: { balance } },
    ledgerSum: balance,
  };
}

function expectedPlan({ subscriptions, payments }, promised, priceOf, now, graceDays) {
  const plans = [planSlugs[0]];
  // By the tests' policy, only a dispute takes access away.
  const followed = followMoney(
    periodPayments(payments, priceOf).map((payment) => ({ ...payment, refunded: 0 })),
    priceOf,
  );
  for (const payment of payments) {
    const kept =
      payment.status === "paid" && !payment.disputed && (payment.amount === 0 || payment.refunded < payment.amount);
    if (!payment.subscriptionId && kept) plans.push(priceOf(payment).plan ?? planSlugs[0]);
  }
  for (const subscription of subscriptions) {
    const own = payments.filter(({ subscriptionId }) => subscriptionId === subscription.id);
    const failed = own.filter(({ status }) => status === "failed");
    const owed = failed.find(({ reason }) => reason === "renewal") ?? failed[0];
    const inGrace =
      subscription.status === "past_due" && now - (owed ?? subscription).period.start < graceDays * 24 * HOUR;
    const disputed = own.some(({ disputed, period }) => disputed > 0 && +period.end === +subscription.period.end);
    const last = followed.findLast(
      ({ subscriptionId, period }) => subscriptionId === subscription.id && +period.end === +subscription.period.end,
    );
    const runOut = last?.kept < 1 && now >= +last.period.start + last.kept * (last.period.end - last.period.start);
    if (disputed || runOut || !(inGrace || subscription.status === "active" || subscription.status === "trialing"))
      continue;
    const billed = priceOf(subscription);
    // A provider that cannot defer shows the next plan early. One that can shows the kept plan anyway.
    const early = promised?.next === billed.slug && now < promised.until;
    plans.push((early ? getPrice(promised.keeps) : billed).plan);
  }
  return plans.reduce((best, plan) => (getPlan(plan).tier > getPlan(best).tier ? plan : best));
}

const rateOf = (payment, priceOf) => (getPlan(priceOf(payment).plan).monthlyCredits ?? 0) * payment.quantity;

function periodPayments(payments, priceOf) {
  return payments
    .filter(({ subscriptionId, status, reason }) => subscriptionId && status === "paid" && reason !== "trial")
    .sort(
      (a, b) =>
        a.period.start - b.period.start ||
        Boolean(a.creditedFrom) - Boolean(b.creditedFrom) ||
        rateOf(a, priceOf) - rateOf(b, priceOf) ||
        a.period.end - b.period.end ||
        b.amount - a.amount ||
        a.id.localeCompare(b.id),
    );
}

/** Follows each payment's cash and the credit that it passes on, as docs/credits.md describes. Oldest first. */
function followMoney(paid, priceOf) {
  const credit = { total: 0, reversed: 0 };
  const followed = [];
  for (const payment of paid) {
    const { period, reason, amount, tax, discount, quantity } = payment;
    const lost = amount > 0 ? Math.min(1, (payment.refunded + payment.disputed) / amount) : 0;
    const undone = reason === "adjustment" && lost === 1;
    const from = Math.min(payment.creditedFrom ?? Infinity, period.start);
    for (const earlier of followed) {
      if (
        undone ||
        earlier.givenBack ||
        earlier.subscriptionId !== payment.subscriptionId ||
        from >= earlier.period.end
      )
        continue;
      earlier.givenBack = Math.max(from, earlier.period.start);
      const unused = (earlier.period.end - earlier.givenBack) / (earlier.period.end - earlier.period.start);
      credit.total += earlier.worth * unused;
      credit.reversed += earlier.worth * Math.min(unused, 1 - earlier.kept);
    }
    const whole = period.end - addMonths(period.end, priceOf(payment).interval === "year" ? -12 : -1);
    const share = reason === "adjustment" ? Math.min(1, (period.end - period.start) / whole) : 1;
    const short = Math.max(0, priceOf(payment).amount * quantity * share - discount - (amount - tax));
    const drawn = undone ? 0 : Math.min(credit.total, short);
    const reversed = drawn && (drawn * credit.reversed) / credit.total;
    credit.total -= drawn;
    credit.reversed -= reversed;
    const worth = amount - tax + drawn;
    followed.push({ ...payment, worth, kept: drawn ? 1 - ((amount - tax) * lost + reversed) / worth : 1 - lost });
  }
  return followed;
}

function expectedCredits({ subscriptions, payments }, priceOf, now) {
  const kept = ({ amount, refunded, disputed }) => (amount > 0 ? Math.max(0, 1 - (refunded + disputed) / amount) : 1);
  const paid = payments.filter(({ status, reason }) => status === "paid" && reason !== "trial");
  let total = paid
    .filter(({ subscriptionId }) => !subscriptionId)
    .reduce((sum, payment) => sum + Math.round((priceOf(payment).credits ?? 0) * payment.quantity * kept(payment)), 0);
  const followed = followMoney(periodPayments(payments, priceOf), priceOf);

  for (const subscription of subscriptions) {
    const granted = [];
    let [earned, given] = [0, 0];
    for (const payment of followed.filter(({ subscriptionId }) => subscriptionId === subscription.id)) {
      const { period, givenBack = Infinity } = payment;
      const rate = rateOf(payment, priceOf);
      const isOpening = (other) => other.subscriptionId === subscription.id && +other.period.end === +period.end;
      const opening = payment.reason === "adjustment" ? followed.find(isOpening) : payment;
      const months = monthsOf(opening.period.start, period.end, opening.reason === "adjustment")
        .filter(({ end }) => end > period.start)
        .map((month) => ({ ...month, start: Math.max(month.start, period.start) }));
      const paidUntil = +period.start + payment.kept * (period.end - period.start);
      const worth = (from, until) =>
        months.reduce(
          (sum, { start, end, length }) =>
            sum + (rate * Math.max(0, Math.min(until, end) - Math.max(from, start))) / length,
          0,
        );
      const stops = [subscription.endedAt ?? subscription.cancelAt, subscription.pauseAt, givenBack].filter(Boolean);
      for (const [index, month] of months.entries()) {
        if (index > 0 && (month.start > now || stops.some((stop) => month.start >= stop))) break;
        const edges = [month.start, month.end, ...granted.flatMap(({ start, end }) => [start, end])]
          .filter((time) => time >= month.start && time <= month.end)
          .sort((a, b) => a - b);
        const added = edges.slice(1).reduce((sum, until, at) => {
          const had = granted.filter(({ start, end }) => start <= edges[at] && end >= until).map((other) => other.rate);
          return sum + (Math.max(0, rate - Math.max(0, ...had)) * (until - edges[at])) / month.length;
        }, 0);
        const amount = Math.max(
          0,
          Math.min(added, earned + worth(0, paidUntil) - given, worth(month.start, paidUntil)),
        );
        granted.push({ start: month.start, end: Math.min(month.end, paidUntil), rate });
        given += amount;
        total += Math.round(amount);
      }
      earned += worth(0, Math.min(paidUntil, givenBack));
    }
  }
  return total;
}
