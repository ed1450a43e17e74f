import { isDeepStrictEqual } from "node:util";
import type { Answers } from "./answers";
import { planCatalog } from "./catalog";
import type { Draft } from "./draft";
import { addLanguages, ownName } from "./languages";
import { drawLogo } from "./logo";
import { languageOwner, PROVIDER_NAMES, partOwner, providerOwner, STARTER } from "./owners";
import { namePackage } from "./packages";
import type { Project } from "./project";
import { type Removed, remove } from "./remove";
import { SITE, setSetting } from "./site";

export interface Plan extends Removed {
  /** The values that change in `config/site.ts`. */
  settings: [key: string, value: unknown][];
  /** New languages' files. */
  untranslated: string[];
  warnings: string[];
}

interface Choice {
  /** What `config/site.ts` will list. */
  listed: string[];
  deleted: string[];
}

/** Settles a list to keep against a list to delete. With neither, what is listed now stays. */
function choose(
  kind: string,
  now: readonly string[],
  known: string[],
  keep: string[] | undefined,
  drop: string[],
): Choice {
  const both = keep?.find((name) => drop.includes(name));
  if (both) throw new Error(`You have asked both to keep ${both} and to delete it.`);
  const listed = keep ?? now.filter((name) => !drop.includes(name));
  if (listed.length === 0) throw new Error(`That leaves no ${kind}.`);
  return { listed, deleted: keep ? [...new Set([...known, ...drop])].filter((name) => !keep.includes(name)) : drop };
}

function settingsOf({ site }: Project, answers: Answers, providers: string[], tags: string[]): Plan["settings"] {
  const locales = Object.fromEntries(tags.map((tag) => [tag, site.locales[tag] ?? ownName(tag) ?? tag]));
  const sellsOnce = answers.pricing === "credits" || answers.pricing === "one-time";
  const rows: [key: string, before: unknown, after: unknown][] = [
    ["name", site.name, answers.name],
    ["accentColor", site.accentColor, answers.color],
    ["locales", site.locales, locales],
    ["defaultLocale", site.defaultLocale, tags[0]],
    ["billing.providers", site.billing.providers, providers],
    ["features.teams", site.features.teams, answers.pricing && answers.pricing === "seats"],
    ["features.oneTimeOffers", site.features.oneTimeOffers, sellsOnce || undefined],
  ];
  return rows.flatMap(([key, before, after]) =>
    after === undefined || isDeepStrictEqual(before, after) ? [] : [[key, after]],
  );
}

/** Makes every change in the draft, and says what they are. */
export function plan(draft: Draft, project: Project, answers: Answers): Plan {
  const { site } = project;
  const { without } = answers;
  const left = project.providers.filter((name) => !without.providers.includes(name));
  const keepsSeller = site.billing.providers.some((name) => !without.providers.includes(name));
  const providers = choose(
    "payment provider. Name one with --provider",
    keepsSeller ? site.billing.providers : left.slice(0, 1),
    [...PROVIDER_NAMES, ...project.providers],
    answers.providers,
    without.providers,
  );
  const languages = choose(
    "language. Name one with --locales",
    [...new Set([site.defaultLocale, ...Object.keys(site.locales)])],
    project.languages,
    answers.locales,
    without.languages,
  );

  const settings = settingsOf(project, answers, providers.listed, languages.listed);
  for (const [key, value] of settings) draft.edit(SITE, (text) => setSetting(text, key, value));
  const { name = site.name, color = site.accentColor } = answers;
  if (name !== site.name) namePackage(draft, name);
  if (name !== site.name || color !== site.accentColor) drawLogo(draft, name, color);

  const untranslated = addLanguages(draft, site.defaultLocale, languages.listed);
  const removed = remove(draft, {
    ...Object.fromEntries([
      ...without.parts.map((name) => [name, partOwner(name)]),
      ...providers.deleted.map((name) => [name, providerOwner(name)]),
      ...languages.deleted.map((tag) => [tag, languageOwner(tag)]),
    ]),
    "tests/setup": STARTER,
  });

  const parts = project.parts.filter((name) => !without.parts.includes(name));
  const warnings = planCatalog(draft, project.catalog, parts, answers.pricing);
  const dropped = project.providers.filter((name) => providers.deleted.includes(name));
  if (dropped.length > 0) {
    warnings.push(
      `Do not delete a provider that has subscribers: their renewals and cancellations would never arrive. This deletes ${dropped.join(", ")}.`,
    );
  }
  if (project.languages.includes("en") && languages.deleted.includes("en")) {
    warnings.push("The tests look for English words, so those of pages and mail fail without English.");
  }
  return { ...removed, settings, untranslated, warnings };
}
