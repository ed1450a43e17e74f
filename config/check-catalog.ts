import { z } from "zod";
import { type CatalogConfig, idsOf, SEATS } from "./define-catalog";
import { problemsOf } from "./problems";

// A slug of digits alone would lose its place: JavaScript sorts such keys first, and the plans' order is their rank.
const slug = z
  .string()
  .regex(/^[a-z][a-z0-9-]*$/, "must be lower-case letters, digits and dashes, and start with a letter.");
const AMOUNT = "must be a positive whole number of minor units: 2900 is $29.";
const amount = z.int(AMOUNT).positive(AMOUNT);
const COUNT = "must be a whole number, 0 or more.";
const count = z.int(COUNT).min(0, COUNT);
const TRIAL = "must be a whole number of days from 1 to 730. Leave it out for no trial.";
const LIMIT = 'must be a whole number, 0 or more, or "unlimited".';
const CEILING = 'must be a whole number of minor units, such as 10000 for $100, or "unlimited".';

const days = z.int("must be a whole number of days.").positive("must be at least 1.");
const MICROS = "must be a positive whole number of millionths, such as 2000 for $0.002, or a list of tiers.";
const micros = z.int(MICROS).positive(MICROS);
const tiers = z
  .array(z.object({ upTo: count.optional(), micros }))
  .refine(
    (list) =>
      list.length > 0 &&
      list.every(({ upTo }, index) =>
        index === list.length - 1 ? upTo === undefined : Number(upTo) > (list[index - 1]?.upTo ?? 0),
      ),
    "must have rising `upTo` values, and none on the last tier.",
  );
const capacity = z.union([z.int().min(0, LIMIT), z.literal("unlimited")], LIMIT);

const schema = z.object({
  currency: z.enum(Intl.supportedValuesOf("currency"), 'must be an ISO 4217 code in capitals, such as "USD".'),
  features: z.array(slug),
  limits: z.array(slug),
  meters: z.array(slug).optional(),
  overageCeiling: z.union([z.int(CEILING).min(0, CEILING), z.literal("unlimited")], CEILING).optional(),
  credits: z
    .object({
      signUp: z.object({ amount: count, expiresInDays: days.optional() }).optional(),
      lowBalance: count.optional(),
    })
    .optional(),
  paymentRequired: z.boolean("must be true or false.").optional(),
  plans: z.record(
    slug,
    z.object({
      limits: z.record(z.string(), capacity),
      usage: z
        .record(z.string(), z.object({ included: capacity, overage: z.union([micros, tiers], MICROS).optional() }))
        .optional(),
      monthlyCredits: count.optional(),
      rolloverMonths: count.optional(),
      trialDays: z.int(TRIAL).min(1, TRIAL).max(730, TRIAL).optional(),
    }),
  ),
  prices: z.record(
    slug,
    z.discriminatedUnion(
      "type",
      [
        z.object({
          type: z.literal("subscription"),
          amount,
          plan: z.string("must name the plan that this price grants."),
          interval: z.enum(["month", "year"], 'must be "month" or "year".'),
        }),
        z.object({
          type: z.literal("one-time"),
          amount,
          credits: count.optional(),
          creditsExpireInDays: days.optional(),
          licence: z.object({ activations: z.int(COUNT).positive("must be at least 1.") }).optional(),
          payWhatYouWant: z.object({ minimum: amount, maximum: amount }).optional(),
        }),
      ],
      'must be "subscription" or "one-time".',
    ),
  ),
});

function* planProblems({ plans, features, limits, meters = [] }: CatalogConfig): Generator<string> {
  if (Object.keys(plans).length === 0) yield "plans must start with the plan that an account has without paying.";
  for (const [name, plan] of Object.entries(plans)) {
    for (const feature of plan.features.filter((feature) => !features.includes(feature))) {
      yield `plans.${name}.features has "${feature}". Add it to \`features\`, or correct it.`;
    }
    for (const meter of Object.keys(plan.usage ?? {}).filter((meter) => !meters.includes(meter))) {
      yield `plans.${name}.usage has "${meter}". Add it to \`meters\`, or correct it.`;
    }
    if (plan.perSeat && !limits.includes(SEATS)) {
      yield `plans.${name} is sold per seat. Add "${SEATS}" to \`limits\`, with the least that is sold in this plan.`;
    } else if (plan.perSeat && !(Number(plan.limits[SEATS]) >= 1)) {
      yield `plans.${name}.limits.seats must be the least number of seats that is sold, such as 1.`;
    }
    for (const limit of limits.filter((limit) => plan.limits[limit] === undefined)) {
      yield `plans.${name}.limits.${limit} is missing. Give a number, or "unlimited".`;
    }
  }
}

function* priceProblems({ plans, prices }: CatalogConfig): Generator<string> {
  const pinned = new Map<string, string>();
  for (const [name, price] of Object.entries(prices)) {
    if (price.plan !== undefined && !Object.hasOwn(plans, price.plan)) {
      yield `prices.${name}.plan is "${price.plan}". Use one of: ${Object.keys(plans).join(", ")}.`;
    }
    for (const earlier of (price.type === "one-time" && price.creditFrom) || []) {
      if (prices[earlier]?.type !== "one-time" || earlier === name)
        yield `prices.${name}.creditFrom has "${earlier}", which is not another one-time price.`;
    }
    const range = price.type === "one-time" ? price.payWhatYouWant : undefined;
    if (range && (price.amount < range.minimum || price.amount > range.maximum)) {
      yield `prices.${name}.amount must lie between payWhatYouWant's minimum and maximum.`;
    }
    for (const [provider, ids] of Object.entries(price.providerIds ?? {})) {
      for (const id of new Set(idsOf(ids))) {
        const other = pinned.get(`${provider}:${id}`);
        if (other) yield `prices.${name}.providerIds.${provider} repeats "${id}" from ${other}. Give each its own id.`;
        pinned.set(`${provider}:${id}`, name);
      }
    }
  }
}

export function checkCatalog(catalog: CatalogConfig): string[] {
  const problems = problemsOf(schema, catalog);
  return problems.length > 0 ? problems : [...planProblems(catalog), ...priceProblems(catalog)];
}
