import { getPlan, getPrice, planSlugs } from "@/config/catalog";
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
    if (disputed || !(inGrace || subscription.status === "active" || subscription.status === "trialing")) continue;
    const billed = priceOf(subscription);
    // A provider that cannot defer shows the next plan early. One that can shows the kept plan anyway.
    const early = promised?.next === billed.slug && now < promised.until;
    plans.push((early ? getPrice(promised.keeps) : billed).plan);
  }
  return plans.reduce((best, plan) => (getPlan(plan).tier > getPlan(best).tier ? plan : best));
}

/** Counts hour by hour, which is exact, since the clock only ever moves by whole hours. */
function expectedCredits({ subscriptions, payments }, priceOf, now) {
  const kept = ({ amount, refunded, disputed }) => (amount > 0 ? Math.max(0, 1 - (refunded + disputed) / amount) : 1);
  const paid = payments.filter(({ status, reason }) => status === "paid" && reason !== "trial");
  const rateOf = (payment) => (getPlan(priceOf(payment).plan).monthlyCredits ?? 0) * payment.quantity;
  let total = paid
    .filter(({ subscriptionId }) => !subscriptionId)
    .reduce((sum, payment) => sum + Math.round((priceOf(payment).credits ?? 0) * payment.quantity * kept(payment)), 0);

  for (const subscription of subscriptions) {
    const own = paid
      .filter(({ subscriptionId }) => subscriptionId === subscription.id)
      .sort(
        (a, b) =>
          a.period.start - b.period.start ||
          rateOf(a) - rateOf(b) ||
          a.period.end - b.period.end ||
          a.id.localeCompare(b.id),
      );
    const highest = new Map();
    for (const [position, payment] of own.entries()) {
      const stops = [
        subscription.endedAt ?? subscription.cancelAt,
        ...own
          .slice(position + 1)
          .filter(kept)
          .map(({ period }) => period.start),
        subscription.pauseAt,
      ].filter(Boolean);
      for (const [index, month] of monthsOf(
        payment.period.start,
        payment.period.end,
        payment.reason === "adjustment",
      ).entries()) {
        const givesBack = ({ creditedFrom, period }) =>
          creditedFrom && month.start >= creditedFrom && month.start < period.start;
        if (index > 0 && own.slice(position + 1).some(givesBack)) continue;
        if (index > 0 && (month.start > now || stops.some((stop) => month.start >= stop))) break;
        let earned = 0;
        for (let hour = month.start; hour < month.end; hour += HOUR) {
          earned += Math.max(0, rateOf(payment) - (highest.get(hour) ?? 0));
          highest.set(hour, Math.max(rateOf(payment), highest.get(hour) ?? 0));
        }
        total += Math.round(((earned * HOUR) / month.length) * kept(payment));
      }
    }
  }
  return total;
}
