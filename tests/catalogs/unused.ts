/** Words that no page or mail may show, by what the catalog lacks. It goes by the catalog alone, not by the app's own idea of it. */
export function unusedWords({ plans, prices, limits, meters = [], credits, paymentRequired }) {
  const [allPlans, allPrices] = [Object.values(plans), Object.values(prices)];
  const hasCredits =
    credits?.signUp || allPlans.some((plan) => plan.monthlyCredits) || allPrices.some((price) => price.credits);
  const rules = [
    [hasCredits, /credits?\b|assistant/i],
    [meters.length > 0, /allowance|API calls|overage/i],
    [limits.includes("seats"), /\bseats?\b|\bteams?\b/i],
    [limits.includes("projects"), /project/i],
    [limits.includes("api-keys"), /\bAPI (keys?|and)/],
    [allPrices.some(({ licence }) => licence), /licen[cs]e/i],
    [allPrices.some(({ type }) => type === "one-time"), /pay once|one.time|for life/i],
    [allPrices.some(({ interval }) => interval === "year"), /yearly|a year|\/ year/i],
    [allPrices.some(({ interval }) => interval), /subscription|subscriber|renew|\bMRR\b|churn|monthly|cancel/i],
    [allPlans.some(({ trialDays }) => trialDays), /trial/i],
    [!paymentRequired, /for free|free to|start free|free plan|free account|no card/i],
  ];
  return rules.filter(([used]) => !used).map(([, words]) => words);
}

/** The unused words in a text, each with what stands around it, and anything that looks like a fault. */
export function strayWords(catalog, text) {
  const faults = /\bundefined\b|\bNaN\b|\[object|native code|\b(catalog|pricing|billing|landing|navigation)\.[a-z]+\./;
  return [...unusedWords(catalog), faults].flatMap((words) => {
    const at = text.search(words);
    return at < 0 ? [] : text.slice(Math.max(0, at - 30), at + 40);
  });
}
