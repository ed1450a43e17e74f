import { addMonths, DAY, keptShare, monthsOf, net, stretchesOf, sum } from "./worth";

/** Months have 28 to 31 days, so a share of a year, or of another month, may be off by three days: 0.11 of a month. */
const UNEVEN_MONTHS = 0.11;
const UNEVEN_DAYS = 3 * DAY;

const rateOf = ({ terms, line }) => terms.credits * line.quantity;
const creditsPerUnit = ({ terms }) => (terms.credits * (terms.interval === "year" ? 12 : 1)) / terms.amount;

function expiryOf({ rolloverMonths }, month, slack) {
  if (rolloverMonths === undefined) return Infinity;
  return addMonths(month.end, rolloverMonths) + (new Date(month.end).getUTCDate() >= 28 ? slack : 0);
}

function tolerance(stretches) {
  return sum(stretches, (stretch) => {
    const { terms, cutAt, cutBy, paidUntil, end, line } = stretch;
    const partOfYear = terms.interval === "year" && (Math.min(cutAt, paidUntil) < end || line.kind !== "full");
    const uneven = partOfYear || (cutBy && cutBy.terms.interval !== terms.interval);
    // A credit for each rounded month, and the worth of two minor units for the rounded lines.
    const rounding = monthsOf(stretch).length + 2 * creditsPerUnit(stretch);
    return rounding + (uneven ? UNEVEN_MONTHS * rateOf(stretch) : 0);
  });
}

function packs(invoices, side) {
  return invoices
    .filter(({ reason, status }) => reason === "purchase" && status === "paid")
    .map((invoice) => ({
      amount: Math[side === "most" ? "ceil" : "floor"](invoice.terms.credits * keptShare(invoice, "credits", side)),
      expiresAt: +invoice.paidAt + (invoice.terms.creditsExpireInDays ?? Infinity) * DAY,
    }));
}

const total = (grants) => sum(grants, ({ amount }) => amount);
const alive = (grants, now) => total(grants.filter(({ expiresAt }) => expiresAt > now));

/** No more than the money buys at the best rate that this customer was sold, nor than the months that have begun. */
export function mostCredits({ invoices, gifts, spent }, now) {
  const stretches = stretchesOf(invoices, "credits", "most").filter(({ invoice }) => invoice.status === "paid");
  const money = sum(stretches, ({ invoice }) => {
    const kept = keptShare(invoice, "credits", "most");
    return net(invoice, invoice.amount) * kept + (invoice.strayDiscount ? 0 : invoice.discount);
  });
  const bought = Math.max(0, money) * Math.max(0, ...stretches.map(creditsPerUnit));
  const months = stretches.flatMap((stretch) =>
    monthsOf(stretch)
      .filter(({ start }) => start <= now)
      .map((month) => ({
        amount: rateOf(stretch) * month.share,
        expiresAt: expiryOf(stretch.terms, month, UNEVEN_DAYS),
      })),
  );
  const others = [...packs(invoices, "most"), ...gifts];
  const granted = Math.min(bought, total(months)) + total(others);
  return Math.min(granted - spent, alive([...months, ...others], now)) + tolerance(stretches);
}

/** Each month that has begun, as far as kept money pays for it. All spending is taken from what has not expired. */
export function leastCredits({ invoices, subscriptions, pauses, gifts, spent }, now) {
  const stretches = stretchesOf(invoices, "credits", "least");
  const grants = [...packs(invoices, "least"), ...gifts];
  let [inherited, lapsed] = [Infinity, 0];
  for (const stretch of stretches) {
    const { invoice, terms, start, end, cutAt, paidUntil } = stretch;
    const { endedAt } = subscriptions.find(({ id }) => id === invoice.subscriptionId);
    const pausedAt = pauses.filter(({ id, at }) => id === invoice.subscriptionId && at >= start && at < end);
    const until = Math.min(cutAt, paidUntil, ...pausedAt.map(({ at }) => at));
    for (const [index, month] of monthsOf(stretch).entries()) {
      const turns = month.start + (terms.interval === "year" && new Date(end).getUTCDate() >= 28 ? DAY : 0);
      if (index > 0 && (turns > now || (endedAt && turns >= +endedAt))) break;
      const part = Math.max(0, Math.min(month.end, until) - month.start) / (month.end - month.start);
      // Credits that a change or a pause carries over keep the expiry that they were given with.
      const expiresAt = Math.min(
        expiryOf(terms, month, -UNEVEN_DAYS),
        index === 0 && stretch.onCredit ? inherited : Infinity,
      );
      grants.push({ amount: rateOf(stretch) * month.share * part, expiresAt });
      if (cutAt >= end || cutAt < month.start || cutAt >= month.end) continue;
      inherited = Math.min(inherited, expiresAt);
      // The rest of this month was given in advance and then credited. It stands in for later credits, even once expired.
      const next = stretches.find((other) => other.invoice === stretch.cutBy);
      const ahead = rateOf(stretch) - (next.start === cutAt ? rateOf(next) : 0);
      if (expiresAt <= now)
        lapsed += (Math.max(0, ahead) * month.share * (month.end - cutAt)) / (month.end - month.start);
    }
  }
  return alive(grants, now) - lapsed - spent - tolerance(stretches);
}
