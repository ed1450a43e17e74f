import "server-only";
import { getPrice, listPlans, meterSlugs, planSlugs, priceSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { type Locale, locales, site } from "@/config/site";
import { uses } from "@/config/uses";
import { slugToWords } from "@/config/words";
import { readMessages } from "@/lib/i18n/messages-file";
import { isSwitchedOn, lacksOf, parts } from "@/lib/parts";

function partsThatAreOff(): string[] {
  const cure = (name: string): string => `To silence this, set \`parts: { ${name}: false }\` in config/site.ts.`;
  const notices = parts
    .filter((part) => isSwitchedOn(part) && lacksOf(part).length > 0)
    .map(
      (part) =>
        `The part "${part.name}" is off, since config/plans.ts has no ${lacksOf(part).join(" and no ")}. ${cure(part.name)}`,
    );
  if (site.features.teams && !uses("teams"))
    notices.push(
      'Teams are off, since config/plans.ts has no limit "seats". To silence this, set `features.teams` to false in config/site.ts.',
    );
  return notices;
}

function plansThatAreGivenAway(): string[] {
  const [first] = planSlugs;
  if (!priceSlugs.some((slug) => getPrice(slug).plan === first)) return [];
  return [
    `The plan "${first}" has a price, but it is the first, so everybody has it without paying. Put a free plan before it in config/plans.ts, or set \`paymentRequired: true\` there.`,
  ];
}

async function slugsWithoutWords(locale: Locale): Promise<string[]> {
  const { catalog: words } = await readMessages(locale);
  const paths = [
    ...listPlans().map(({ slug }) => ["plans", slug, "name"]),
    // A subscription's price is named after its plan.
    ...priceSlugs.filter((slug) => getPrice(slug).type === "one-time").map((slug) => ["prices", slug, "name"]),
    ...catalog.features.map((slug) => ["features", slug]),
    ...catalog.limits.map((slug) => ["limits", slug, "name"]),
    ...meterSlugs.map((slug) => ["meters", slug]),
  ];
  const missing = paths.filter(
    (path) => typeof path.reduce<unknown>((node, key) => Object(node)[key], words) !== "string",
  );
  if (missing.length === 0) return [];
  const example = slugToWords(missing[0]?.[1] ?? "");
  const keys = missing.map((path) => `catalog.${path.join(".")}`).join(", ");
  return [`messages/${locale}.json lacks ${keys}. Until it has them, pages show a stand-in such as "${example}".`];
}

/** What a founder should know of a configuration that is valid, but may not do what they meant. */
export async function configurationNotices(): Promise<string[]> {
  const unnamed = await Promise.all(locales.map(slugsWithoutWords));
  return [...partsThatAreOff(), ...plansThatAreGivenAway(), ...unnamed.flat()];
}
