/** What the invoices of one workspace are worth, at the least and at the most. It knows nothing of the engine. */

export const DAY = 86_400_000;

export const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);

export function addMonths(time, count) {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

/** Takes the tax out of an amount of this invoice. */
export function net({ lines }, amount) {
  const [before, tax] = [
    sum(lines, (line) => Math.abs(line.amount - line.discount)),
    sum(lines, (line) => Math.abs(line.tax)),
  ];
  return before === 0 ? amount : (amount * before) / (before + tax);
}

/**
 * The share of a payment that still counts toward its `credits`, its `subscription` or its `purchase`, by the policy
 * that it was sold under. A refund that is on its way may count either way.
 */
export function keptShare(invoice, what, side) {
  const { amount, disputed, status, terms } = invoice;
  if (status !== "paid") return 0;
  const refunded = invoice.refunded + (side === "least" ? invoice.refundPending : 0);
  const [byRefund, byDispute] = ["refund", "dispute"].map((kind) => terms.policy[kind][what] === "revoke");
  if (amount === 0) return 1;
  if (what === "credits") return 1 - ((byRefund ? refunded : 0) + (byDispute ? disputed : 0)) / amount;
  return (byDispute && disputed > 0) || (byRefund && refunded >= amount) ? 0 : 1;
}

/**
 * Each stretch of subscription time that was billed. It runs from `start` to `end`, a later invoice gave it back from
 * `cutAt`, and money that is kept pays for it until `paidUntil`. Credit for unused time is followed from invoice to
 * invoice, and is worth nothing where the money behind it has gone back.
 */
export function stretchesOf(invoices, what, side) {
  const stretches = [];
  let [sound, hollow] = [0, 0];
  for (const invoice of invoices) {
    const line = invoice.lines.find(({ kind, period }) => period && kind !== "unused_time");
    if (!line || line.kind === "trial" || invoice.status === "void") continue;
    const kept = keptShare(invoice, what, side);
    const unused = invoice.lines.find(({ kind }) => kind === "unused_time");
    const earlier = stretches.findLast((other) => other.invoice.subscriptionId === invoice.subscriptionId);
    if (unused) {
      const given = unused.discount - unused.amount;
      let backed = 0;
      if (earlier) {
        earlier.cutAt = Math.max(earlier.start, Math.min(earlier.end, +unused.period.start));
        earlier.cutBy = invoice;
        const left = Math.max(0, earlier.paidUntil - earlier.cutAt) / (earlier.end - earlier.start);
        const { amount, discount } = earlier.line;
        backed = Math.min(given, left * (side === "least" ? amount - discount : amount));
      }
      sound += backed;
      hollow += given - backed;
    }

    const cash = net(invoice, invoice.amount);
    const credit = Math.max(0, Math.min(sound + hollow, line.amount - line.discount - cash));
    const soundUsed = side === "most" ? Math.min(sound, credit) : Math.max(0, credit - hollow);
    sound -= soundUsed;
    hollow -= credit - soundUsed;
    // Each line is rounded to a minor unit.
    const missing = credit - soundUsed < 2 ? 0 : credit - soundUsed;
    const share =
      line.amount === 0
        ? kept
        : side === "least"
          ? (1 - missing / line.amount) * kept
          : 1 - (missing + (cash + (kept === 0 ? line.discount : 0)) * (1 - kept)) / line.amount;
    const [start, end] = [+line.period.start, +line.period.end];
    const paidUntil = start + Math.max(0, share) * (end - start);
    stretches.push({ invoice, line, terms: invoice.terms, start, end, cutAt: end, paidUntil, onCredit: credit >= 2 });
  }
  return stretches;
}

/** The months of a stretch, each with the share of a whole month that it is. */
export function monthsOf({ line, terms, start, end }) {
  if (terms.interval === "month") return [{ start, end, share: line.amount / (terms.amount * line.quantity) }];
  const months = [];
  // A year from 29 February ends on the 28th, and its months may turn on either day.
  for (let back = 1, until = end; until > start; back++) {
    const from = back === 12 && line.kind === "full" ? start : addMonths(end, -back);
    months.unshift({
      start: Math.max(from, start),
      end: until,
      share: (until - Math.max(from, start)) / (until - from),
    });
    until = from;
  }
  return months;
}
