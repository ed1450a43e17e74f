import { seeded } from "@/scripts/lib/random";

/** A valid catalog. Each thing that a catalog can have is there or not by the toss of a coin. */
export function generateCatalog(seed) {
  const { chance, pick, shuffled } = seeded(seed);
  const some = (names) => shuffled(names).filter(() => chance(0.4));
  const maybe = (odds, fields) => (chance(odds) ? fields : {});
  const [subscriptions, yearly, credits, perSeat] = [chance(0.7), chance(0.5), chance(0.4), chance(0.25)];
  // The sample's slugs are among them, since they turn the parts on. Every object has a "constructor".
  const features = some(["reports", "export", "constructor"]);
  const limits = [
    ...(chance(0.7) ? some(["boards", "projects", "api-keys"]) : []),
    ...(perSeat || chance(0.2) ? ["seats"] : []),
  ];
  const meters = chance(0.3) ? [pick(["renders", "api-calls"])] : undefined;
  const names = shuffled(["solo", "studio-2", "max", "pro", "free"]).slice(0, pick([1, 2, 2, 3, 4]));
  const paymentRequired = chance(0.3);

  const [plans, prices] = [{}, {}];
  for (const [tier, name] of names.entries()) {
    const sold = tier > 0 || (paymentRequired && chance(0.6));
    const recurring = sold && subscriptions && chance(0.85);
    const amount = 1000 * (tier + 1);
    const usage = (meters ?? []).map((meter) => [
      meter,
      { included: 100 * tier, ...maybe(recurring ? 0.5 : 0, { overage: 5000 }) },
    ]);
    plans[name] = {
      features: features.slice(0, tier + 1),
      limits: Object.fromEntries(
        limits.map((limit) => [limit, tier === 3 && limit !== "seats" ? "unlimited" : tier + 1]),
      ),
      ...maybe(meters ? 0.8 : 0, { usage: Object.fromEntries(usage) }),
      ...maybe(recurring && credits ? 0.7 : 0, { monthlyCredits: 120 * (tier + 1) }),
      ...maybe(recurring && perSeat ? 0.7 : 0, { perSeat: true }),
      ...maybe(recurring ? 0.25 : 0, { trialDays: 7 }),
    };
    const terms = !recurring ? [] : yearly ? pick([["month", "year"], ["year"]]) : ["month"];
    for (const interval of terms)
      prices[`${name}-${interval[0]}`] = {
        type: "subscription",
        plan: name,
        interval,
        amount: interval === "year" ? amount * 10 : amount,
      };
    if (sold && (!recurring || chance(0.15)))
      prices[pick([name, `${name}-once`])] = {
        type: "one-time",
        plan: name,
        amount: amount * 20,
        ...maybe(0.4, { licence: { activations: 2 } }),
      };
  }
  if (credits && chance(0.7)) prices.bundle = { type: "one-time", amount: 1500, credits: 300 };
  if (chance(0.2) || Object.keys(prices).length === 0)
    prices[pick(["tip", "usage"])] = {
      type: "one-time",
      amount: 1000,
      ...maybe(0.5, { payWhatYouWant: { minimum: 500, maximum: 9000 } }),
    };
  const currency = pick(["USD", "EUR", "JPY", "KWD"]);
  return {
    currency,
    features,
    limits,
    ...(meters && { meters }),
    ...(paymentRequired && { paymentRequired }),
    plans,
    prices,
  };
}
