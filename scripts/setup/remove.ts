import { type Draft, editJson } from "./draft";
import { dropImports } from "./imports";
import { trimPages } from "./manual";
import { isTestOf, matches } from "./match";
import { dropMessages } from "./messages";
import { type Owner, TOOLKIT } from "./owners";
import { dropPackages, dropScripts } from "./packages";
import { dropLinks, dropSetting, SITE } from "./site";
import { cutFromLists } from "./syntax";
import { dropVariables } from "./variables";

export interface Removed {
  /** The deleted files, by their owner's title. */
  files: Map<string, string[]>;
  packages: string[];
  /** A sentence for each import of a deleted file that only the founder can mend. */
  broken: string[];
}

/** Deletes all that these owners have, by name, and whatever leads to it. */
export function remove(draft: Draft, owners: Record<string, Owner>): Removed {
  const all = (kind: Exclude<keyof Owner, "title">): string[] =>
    Object.values(owners).flatMap((owner) => owner[kind] ?? []);
  const partNames = draft.files().flatMap((file) => /^lib\/parts\/(.+)\.ts$/.exec(file)?.[1] ?? []);
  // The tests of a founder's own part `blog-posts` are not the blog's.
  const isOwnTest = (file: string, name: string): boolean =>
    isTestOf(file, name) && !partNames.some((other) => other.startsWith(`${name}-`) && isTestOf(file, other));
  const ownerOf = (file: string): Owner | undefined =>
    Object.entries(owners).find(([name, { files }]) => matches(file, files) || isOwnTest(file, name))?.[1];
  const isFile = (file: string): boolean => ownerOf(file) !== undefined;

  const files = Map.groupBy(draft.files().filter(isFile), (file) => ownerOf(file)?.title ?? "");
  for (const file of [...files.values()].flat()) draft.remove(file);

  const broken = dropImports(draft, isFile);
  const packages = dropPackages(draft, all("packages"));
  dropScripts(draft, all("scripts"));
  draft.edit("next.config.ts", (text) => cutFromLists("next.config.ts", text, (entry) => packages.includes(entry)));
  editJson<{ entry: string[] }>(draft, "knip.json", (knip) => {
    knip.entry = [...new Set([...knip.entry.filter((entry) => !isFile(entry)), ...(files.size > 0 ? TOOLKIT : [])])];
  });
  draft.edit(".env.example", (text) => dropVariables(text, all("variables")));
  draft.edit(SITE, (text) => all("settings").reduce(dropSetting, dropLinks(text, all("routes"))));

  // A link that the founder has pointed elsewhere still needs its label.
  const labels = [...draft.read(SITE).matchAll(/label: ["'](.+?)["']/g)].map(([, label]) => `navigation.${label}`);
  dropMessages(
    draft,
    all("messages").filter((key) => !labels.includes(key)),
  );

  const titles = Object.values(owners).map(({ title }) => title);
  trimPages(draft, { isFile, routes: all("routes"), scripts: all("scripts"), titles });
  return { files, packages, broken };
}
