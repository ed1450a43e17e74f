import { GRACE_DAYS, METER } from "./offers";
import { DAY, keptShare, stretchesOf } from "./worth";

/** A change of term is billed up to 26 hours early, and the old plan lasts to its promised end. */
export const EARLY_SWAP = 26 * 3_600_000;

/** The plans that a workspace may hold now (`most`), or must (`least`). `bought` marks those that a subscription paid for. */
export function plansOf({ invoices, subscriptions, giftedPlan }, shelf, now, side) {
  const plans = [{ plan: "free" }];
  if (giftedPlan && now < giftedPlan.until) plans.push(giftedPlan);
  for (const invoice of invoices) {
    const { reason, terms, status, billedAt, quantity } = invoice;
    if (reason === "purchase" && terms.plan && keptShare(invoice, "purchase", side) > 0)
      plans.push({ plan: terms.plan });
    const inGrace = reason !== "purchase" && status !== "paid" && now < +billedAt + GRACE_DAYS * DAY;
    if (side === "most" && inGrace) plans.push({ plan: terms.plan, quantity });
  }
  for (const { status, priceId, quantity } of subscriptions)
    if (status === "trialing") plans.push({ plan: shelf.terms(priceId).plan, quantity });

  const stretches = stretchesOf(invoices, "subscription", side);
  for (const stretch of stretches) {
    const { invoice, terms, line, start } = stretch;
    const subscription = subscriptions.find(({ id }) => id === invoice.subscriptionId);
    const until = side === "most" ? mayLast(stretch) : mustLast(stretch, stretches, subscription);
    if (start <= now && now < until) plans.push({ plan: terms.plan, quantity: line.quantity, bought: stretch });
  }
  return plans;
}

function mayLast({ invoice, terms, end, paidUntil, cutAt, cutBy }) {
  if (invoice.status !== "paid") return 0;
  // Time that was given back for a change that is not paid for is still the customer's.
  if (!cutBy || keptShare(cutBy, "subscription", "most") === 0) return paidUntil;
  return cutBy.terms.interval !== terms.interval && end - cutAt <= EARLY_SWAP ? paidUntil : Math.min(cutAt, paidUntil);
}

function mustLast({ invoice, end, paidUntil, cutAt }, stretches, subscription) {
  if (subscription.status !== "active") return 0;
  // The policy "revoke" takes the whole period, whichever of its payments went back.
  const revoked = stretches.some(
    (other) =>
      other.invoice.subscriptionId === invoice.subscriptionId &&
      other.end === end &&
      other.invoice.status === "paid" &&
      keptShare(other.invoice, "subscription", "least") === 0,
  );
  return revoked ? 0 : Math.min(cutAt, paidUntil);
}

/** The best of each feature, limit and allowance among the plans, as numbers. */
export function rightsOf(plans, shelf) {
  const rights = {};
  for (const { plan, quantity } of plans) {
    const { features, limits, usage, perSeat } = shelf.plan(plan);
    const own = {
      ...Object.fromEntries(features.map((feature) => [feature, 1])),
      ...limits,
      ...(perSeat && quantity && { seats: quantity }),
      [METER]: usage[METER].included,
    };
    for (const [name, value] of Object.entries(own)) rights[name] = Math.max(rights[name] ?? 0, value);
  }
  return rights;
}

export function rightsShown({ features, limits, allowances }) {
  return {
    ...Object.fromEntries(features.map((feature) => [feature, 1])),
    ...limits,
    [METER]: allowances[METER].included,
  };
}
