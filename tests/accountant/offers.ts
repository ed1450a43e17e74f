/** What a founder offers: a catalog, the reversal policies and the discount codes. All of it is plain data. */

export const METER = "api-calls";
export const GRACE_DAYS = 7;

export const CODES = {
  QUARTER: { percentOff: 25, recurring: true },
  FIVER: { amountOff: 500 },
  FIRSTFREE: { percentOff: 100 },
  STARTER: { percentOff: 100, recurring: true, products: ["starter"] },
  PROMONTH: { percentOff: 50, recurring: true, products: ["pro-monthly"] },
  TWICE: { percentOff: 50, perPerson: 2 },
  // Each person gets a copy of their own, so that a history runs alone as it does in its batch.
  SCARCE: { percentOff: 40, perPerson: 5, maxRedemptions: 1 },
};

export function generateOffer({ chance, pick }) {
  const features = ["email-support", "export", "priority-support"];
  const plans = {
    free: { features: [], limits: { projects: 1, seats: 1, "api-keys": 1 }, usage: { [METER]: { included: 50 } } },
  };
  const prices = {};
  let amount = 0;
  for (const [index, plan] of ["starter", "pro", "team"].entries()) {
    amount += pick([900, 1000, 2000, 2350]);
    const perSeat = plan === "team" || (plan === "pro" && chance(0.25));
    plans[plan] = {
      features: features.slice(0, index + 1),
      limits: { projects: 10 * (index + 1), seats: perSeat ? pick([1, 1, 2]) : 1, "api-keys": index + 2 },
      usage: { [METER]: { included: 5000 * 4 ** index, ...(index > 0 && chance(0.4) && { overage: 2000 }) } },
      ...(chance(0.9) && { monthlyCredits: pick([200, 300, 500]) * 3 ** index }),
      ...(chance(0.3) && { rolloverMonths: pick([0, 1, 3]) }),
      ...(perSeat && { perSeat }),
      ...(chance(0.3) && { trialDays: pick([7, 14]) }),
    };
    prices[`${plan}-monthly`] = { type: "subscription", plan, interval: "month", amount };
    if (plan === "team" || chance(0.8))
      prices[`${plan}-yearly`] = { type: "subscription", plan, interval: "year", amount: amount * pick([10, 12]) };
  }
  prices.pack = { type: "one-time", amount: 1500, credits: 1000, ...(chance(0.4) && { creditsExpireInDays: 30 }) };
  prices.lifetime = { type: "one-time", plan: "starter", amount: 30_000 };

  const policy = (subscription) => ({ credits: "revoke", purchase: "revoke", subscription });
  const offer = {
    catalog: {
      currency: pick(["USD", "USD", "EUR", "JPY"]),
      credits: chance(0.6) ? { signUp: { amount: 20 } } : {},
      plans,
      prices,
    },
    reversals: { refund: policy("keep"), dispute: policy("revoke") },
  };
  return chance(0.4) ? edited(offer, policyEdit(offer, pick)) : offer;
}

function policyEdit({ reversals }, pick) {
  const [when, what] = [pick(["refund", "dispute"]), pick(["credits", "credits", "purchase", "subscription"])];
  return { edit: "policy", when, what, to: reversals[when][what] === "keep" ? "revoke" : "keep" };
}

export function generateEdit(offer, { pick }) {
  const { plans, prices } = offer.catalog;
  const [price, plan] = [pick(Object.keys(prices)), pick(Object.keys(plans).slice(1))];
  const reprice = { edit: "price", price, set: { amount: Math.round(prices[price].amount * pick([0.8, 1.3, 2.1])) } };
  return pick([
    reprice,
    reprice,
    { edit: "rename price", price, to: `${price}-new` },
    { edit: "remove price", price },
    { edit: "price", price, set: { archived: true } },
    { edit: "remove plan", plan },
    { edit: "price", price: "pack", set: { credits: pick([500, 2000]) } },
    { edit: "price", price: "pack", set: { creditsExpireInDays: pick([5, 400]) } },
    { edit: "plan", plan, set: { monthlyCredits: Math.round((plans[plan].monthlyCredits ?? 400) * pick([0.5, 2])) } },
    { edit: "plan", plan, set: { rolloverMonths: pick([0, 2, 12]) } },
    { edit: "plan", plan, set: { limits: { ...plans[plan].limits, projects: plans[plan].limits.projects + 3 } } },
    policyEdit(offer, pick),
    policyEdit(offer, pick),
  ]);
}

/** The offer after an edit. An edit to something that is not there changes nothing. */
export function edited(before, { edit, price, plan, set, to, when, what }) {
  const offer = structuredClone(before);
  const { plans, prices } = offer.catalog;
  if ((price && !prices[price]) || (plan && !plans[plan])) return offer;
  if (edit === "policy") offer.reversals[when][what] = to;
  if (edit === "price") Object.assign(prices[price], set);
  if (edit === "plan") Object.assign(plans[plan], set);
  if (edit === "rename price") prices[to] = prices[price];
  if (edit === "rename price" || edit === "remove price") delete prices[price];
  if (edit === "remove plan" && Object.keys(plans).length > 2) {
    delete plans[plan];
    for (const slug of Object.keys(prices)) if (prices[slug].plan === plan) delete prices[slug];
  }
  return offer;
}

/** Every offer so far, oldest first, with the ids that the provider gave its prices. An edition is a place in it. */
export function createShelf() {
  const editions = [];
  const latest = (find, edition = editions.length - 1) =>
    editions
      .slice(0, edition + 1)
      .map(find)
      .findLast(Boolean);

  return {
    edition: () => editions.length - 1,
    offer: () => editions.at(-1).offer,
    priceId: (slug) => editions.at(-1).published.find((step) => step.slug === slug)?.priceId,
    /** A plan as it is today, or as it last was. */
    plan: (slug) => latest(({ offer }) => offer.catalog.plans[slug]),
    /** What a price sold in that edition or, if it was gone by then, when it was last on offer. */
    terms: (priceId, edition) => latest(({ terms }) => terms.get(priceId), edition),
    lastTerms: (slug) => latest(({ terms }) => [...terms.values()].find((own) => own.slug === slug)),

    add(offer, published) {
      const { plans, prices } = offer.catalog;
      const termsOf = (slug) => {
        const price = prices[slug];
        const { monthlyCredits, rolloverMonths, perSeat } = (price.interval && plans[price.plan]) || {};
        const credits = monthlyCredits ?? price.credits ?? 0;
        return { ...price, slug, credits, rolloverMonths, perSeat, policy: offer.reversals };
      };
      // An archived price is not published again, but it is still in the catalog, so edits to its plan reach it.
      const archived = editions.at(-1)?.published.filter(({ slug }) => prices[slug]?.archived) ?? [];
      const all = [...published, ...archived];
      const kept = ({ slug, priceId }) => ({
        ...termsOf(slug),
        amount: this.terms(priceId)?.amount ?? prices[slug].amount,
      });
      editions.push({ offer, published: all, terms: new Map(all.map((step) => [step.priceId, kept(step)])) });
    },
  };
}
