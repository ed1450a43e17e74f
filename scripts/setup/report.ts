import { PLANS } from "./catalog";
import type { Draft } from "./draft";
import { hasPlaceholderLogo, LOGO } from "./logo";
import { messageFiles } from "./messages";
import type { Plan } from "./plan";
import { SITE } from "./site";
import { literal } from "./syntax";

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join("\n")] : [];
}

/** Names a folder in place of its files when it has no others. */
function shorten(draft: Draft, files: string[]): string[] {
  const others = [...draft.files(), ...draft.changes().deleted].filter((file) => !files.includes(file));
  const names = files.map((file) => {
    const folders = [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1));
    return folders.find((folder) => !others.some((other) => other.startsWith(folder))) ?? file;
  });
  return [...new Set(names)];
}

export function describePlan(draft: Draft, plan: Plan): string {
  const { added, edited, deleted } = draft.changes();
  const owned = [...plan.files.values()].flat();
  return [
    ...section(
      `Set in ${SITE}`,
      plan.settings.map(([key, value]) => `${key}: ${literal(value)}`),
    ),
    ...[...plan.files].flatMap(([title, files]) => section(`Delete: ${title}`, shorten(draft, files))),
    ...section(
      "Move into the default language's files",
      deleted.filter((file) => !owned.includes(file)),
    ),
    ...section("Remove the packages", plan.packages),
    ...section("Add", added),
    ...section("Edit", edited),
    ...section(
      "Before you go on",
      [...plan.warnings, ...plan.broken].map((warning) => `- ${warning}`),
    ),
    `Files: ${deleted.length} deleted, ${edited.length} edited, ${added.length} added. ` +
      "No table is dropped, and db/ and drizzle/ stay as they are.",
  ].join("\n\n");
}

/** The samples that a customer would read, as far as they are still there. */
export function describeRest(draft: Draft, plan: Plan): string {
  const has = (file: string, words: string): boolean => draft.has(file) && draft.read(file).includes(words);
  const content = Map.groupBy(
    draft.files().filter((file) => file.startsWith("content/") && file.endsWith(".mdx")),
    (file) => file.split("/", 2).join("/"),
  );
  const samples = [
    ...(has(SITE, "example.com") ? [`${SITE}: url and supportEmail`] : []),
    `${PLANS}: the plans and their prices`,
    ...messageFiles(draft).map((file) =>
      plan.untranslated.includes(file)
        ? `${file}: all of it, since it is a copy to translate`
        : `${file}: \`landing\` (the home page), \`metadata\`, \`pricing\` and \`catalog\` (the names of your plans)`,
    ),
    ...[...content].map(
      ([folder, files]) => `${folder}/: ${files.map((file) => file.slice(folder.length + 1)).join(", ")}`,
    ),
    ...(hasPlaceholderLogo(draft) ? [`${LOGO}: a placeholder`] : []),
    ...(has("README.md", "# Keelson") ? ["README.md: it describes the starter"] : []),
  ];
  const prune = plan.packages.length > 0 ? " `npm prune` takes the removed packages out of node_modules." : "";
  return [
    `Done. Run \`npm run dev\` to see it, and commit.${prune}`,
    ...section("Left to mend", plan.broken),
    ...section("Sample texts left to rewrite, unless you have done so", samples),
  ].join("\n\n");
}
