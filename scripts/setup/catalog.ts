import { isDeepStrictEqual } from "node:util";
import type { CatalogConfig, PlanConfig } from "@/config/define-catalog";
import { type Draft, editJson } from "./draft";
import { messageFiles, tagOf } from "./messages";
import { PARTS } from "./owners";
import shapeWords from "./shape-words.json";
import { SAMPLE, SHAPES, type Shape } from "./shapes";
import { argumentOf, literal, replace } from "./syntax";

export const PLANS = "config/plans.ts";

const GROUPS = ["plans", "prices", "features", "limits", "meters"] as const;
type Words = Partial<Record<(typeof GROUPS)[number], Record<string, unknown>>>;
const WORDS: Record<string, Words> = shapeWords;

const slugsIn = (catalog: CatalogConfig, group: (typeof GROUPS)[number]): readonly string[] => {
  const entries = catalog[group] ?? [];
  return Array.isArray(entries) ? entries : Object.keys(entries);
};

const slugsBeyond = (parts: readonly string[]): string[] =>
  Object.entries(PARTS).flatMap(([name, { slugs = [] }]) => (parts.includes(name) ? [] : slugs));

function keep<T>(record: Readonly<Record<string, T>>, test: (key: string, value: T) => boolean): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([key, value]) => test(key, value)));
}

function withPlans(catalog: CatalogConfig, change: (plan: PlanConfig, rank: number) => PlanConfig): CatalogConfig {
  const plans = Object.entries(catalog.plans).map(([slug, plan], rank) => [slug, change(plan, rank)]);
  return { ...catalog, plans: Object.fromEntries(plans) };
}

/** As it would be read back from its file: with no key that is undefined, and no trace of meters if there are none. */
function tidy(catalog: CatalogConfig): CatalogConfig {
  const { currency, features, limits, meters, credits, ...rest } = catalog;
  const isUnused = (key: string): boolean => !meters?.length && (key === "meters" || key === "usage");
  const ordered = { currency, features, limits, meters, credits, ...rest };
  return JSON.parse(JSON.stringify(ordered, (key, value) => (isUnused(key) ? undefined : value)));
}

/** One of our catalogs, without what only the other parts use. */
function fit(catalog: CatalogConfig, parts: readonly string[]): CatalogConfig {
  const gone = slugsBeyond(parts);
  const stays = (slug: string): boolean => !gone.includes(slug);
  const hasCredits = parts.includes("ai") || catalog === SHAPES.credits;
  return tidy({
    ...withPlans(catalog, (plan) => ({
      ...plan,
      features: plan.features.filter(stays),
      limits: keep(plan.limits, stays),
      usage: keep(plan.usage ?? {}, stays),
      monthlyCredits: hasCredits ? plan.monthlyCredits : undefined,
    })),
    features: catalog.features.filter(stays),
    limits: catalog.limits.filter(stays),
    meters: catalog.meters?.filter(stays),
    credits: hasCredits ? catalog.credits : undefined,
    prices: keep(catalog.prices, (_, price) => hasCredits || !("credits" in price)),
  });
}

/** Your code may ask for the features, limits and meters that you added, so a new catalog keeps them. */
function withYourSlugs(catalog: CatalogConfig, yours: CatalogConfig): CatalogConfig {
  const isYours = (slug: string): boolean =>
    ![...SAMPLE.features, ...SAMPLE.limits, ...slugsIn(SAMPLE, "meters")].includes(slug);
  const old = Object.values(yours.plans);
  const hasPaidPlans = Object.keys(catalog.plans).length > 1;
  return tidy({
    ...withPlans(catalog, (plan, rank) => {
      const model = old.at(rank === 0 && hasPaidPlans ? 0 : -1) ?? plan;
      return {
        ...plan,
        features: [...plan.features, ...model.features.filter(isYours)],
        limits: { ...plan.limits, ...keep(model.limits, isYours) },
        usage: { ...plan.usage, ...keep(model.usage ?? {}, isYours) },
      };
    }),
    features: [...catalog.features, ...yours.features.filter(isYours)],
    limits: [...catalog.limits, ...yours.limits.filter(isYours)],
    meters: [...slugsIn(catalog, "meters"), ...slugsIn(yours, "meters").filter(isYours)],
  });
}

function writeCatalog(draft: Draft, before: CatalogConfig, after: CatalogConfig): void {
  const body = Object.entries(after).map(([key, value]) => {
    const isLong = key === "plans" || key === "prices";
    return `${isLong ? "\n" : ""}${key}: ${literal(value, { plans: 2, prices: 1 }[key] ?? 0)},\n`;
  });
  draft.edit(PLANS, (text) => replace(text, argumentOf(PLANS, text, "defineCatalog"), `{\n${body.join("")}}`));
  for (const file of messageFiles(draft)) {
    const ours = WORDS[tagOf(file)] ?? shapeWords.en;
    editJson<{ catalog: Words }>(draft, file, ({ catalog }) => {
      for (const group of GROUPS) {
        const slugs = slugsIn(after, group);
        const isGone = (slug: string): boolean => slugsIn(before, group).includes(slug) && !slugs.includes(slug);
        const words = keep(catalog[group] ?? {}, (slug) => !isGone(slug));
        const missing = keep<unknown>(ours[group] ?? {}, (slug) => slugs.includes(slug) && !(slug in words));
        catalog[group] = { ...words, ...missing };
      }
    });
  }
}

/** Which of our catalogs this is, or nothing once the founder has edited it. A comment in it is an edit too. */
function originOf(draft: Draft, catalog: CatalogConfig): CatalogConfig | undefined {
  const text = draft.read(PLANS);
  if (/\/[/*]/.test(text.slice(text.lastIndexOf("defineCatalog(")))) return undefined;
  const slugs = GROUPS.flatMap((group) => slugsIn(catalog, group));
  const parts = Object.keys(PARTS).filter((name) =>
    name === "ai" ? catalog.credits : PARTS[name]?.slugs?.every((slug) => slugs.includes(slug)),
  );
  return [SAMPLE, ...Object.values(SHAPES)].find((ours) => isDeepStrictEqual(fit(ours, parts), catalog));
}

const summary = (catalog: CatalogConfig): string =>
  `the plans ${slugsIn(catalog, "plans").join(", ")} and the prices ${slugsIn(catalog, "prices").join(", ")}`;

/** Writes the shape that was asked for, or fits an untouched catalog to the parts. Returns what the founder must know. */
export function planCatalog(draft: Draft, yours: CatalogConfig, parts: readonly string[], shape?: Shape): string[] {
  const origin = originOf(draft, yours);
  const base = shape ? SHAPES[shape] : origin;
  if (!base) {
    const unused = GROUPS.slice(2)
      .flatMap((group) => slugsIn(yours, group))
      .filter((slug) => slugsBeyond(parts).includes(slug));
    if (unused.length === 0) return [];
    return [
      `You have edited ${PLANS}, so it stays as it is. Take out ${unused.join(", ")} unless your own code uses them.`,
    ];
  }
  const catalog = withYourSlugs(fit(base, parts), yours);
  if (isDeepStrictEqual(catalog, yours)) return [];
  writeCatalog(draft, yours, catalog);
  const lost = slugsIn(yours, "prices").filter((slug) => !catalog.prices[slug]);
  return [
    ...(origin ? [] : [`You have edited ${PLANS}, and --pricing replaces it. It has ${summary(yours)}.`]),
    ...(shape ? [`The new catalog has ${summary(catalog)}.`] : []),
    ...(lost.length > 0
      ? [`These prices leave the catalog: ${lost.join(", ")}. Keep any that was sold, with \`archived: true\`.`]
      : []),
  ];
}
