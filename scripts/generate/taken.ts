import { SEATS } from "@/config/define-catalog";
import { type Draft, readJson } from "../setup/draft";
import { messageFiles, tagOf } from "../setup/messages";
import { PARTS, PROVIDER_NAMES } from "../setup/owners";
import { parse, walk } from "../setup/syntax";
import { PART_LIST } from "./lists";
import type { MessageFile } from "./messages";
import { hasTable } from "./migration";
import { fill, type Names } from "./names";
import { RESERVED_IN_JAVASCRIPT, RESERVED_IN_SQL } from "./reserved";
import type { Template } from "./templates";

/** The variables, functions and types that a file declares or uses. A property's name is none of them. */
function identifiersIn(file: string, text: string): string[] {
  return [...walk(parse(file, text))].flatMap(([node, [parent]]) => {
    const isProperty = parent && (Reflect.get(parent, "key") === node || Reflect.get(parent, "property") === node);
    return node.type === "Identifier" && !isProperty ? [node.name] : [];
  });
}

function* inLanguages({ items, table, slug }: Names): Generator<string> {
  if (RESERVED_IN_JAVASCRIPT.has(items) || items in {}) yield `"${items}" is a reserved word in JavaScript.`;
  if (RESERVED_IN_SQL.has(table) || table.startsWith("pg_")) yield `"${table}" is a reserved word in SQL.`;
  if (slug === SEATS) yield `The limit "${slug}" counts the members of a team.`;
}

function* inProject(draft: Draft, names: Names, templates: Template[]): Generator<string> {
  const { slug, table, items, Item } = names;
  const files = draft.files();
  if (draft.has(`lib/parts/${slug}.ts`)) yield `The part "${slug}" exists already.`;
  // Setup and the linter would take the feature for that part, even after it was removed.
  else if (slug in PARTS || PROVIDER_NAMES.includes(slug)) yield `"${slug}" names a part or a provider of the starter.`;
  if (hasTable(table)) yield `The table "${table}" exists already.`;

  const topOfRoute = (file: string): string | undefined =>
    /^(?:app|public)\/(?:\[locale\]\/)?(?:\([^/]+\)\/)*([^/]+)\//.exec(file)?.[1];
  if ([...files.map(topOfRoute), ...messageFiles(draft).map(tagOf)].includes(slug)) {
    yield `The address /${slug} is in use.`;
  }

  // `lib/tags.ts` would take the imports of `lib/tags/index.ts`.
  const places = [...templates.map(({ path }) => fill(path, names)), `lib/${slug}/`, `lib/${slug}.tsx`];
  for (const place of places) if (files.some((file) => file.startsWith(place))) yield `${place} exists already.`;

  for (const file of messageFiles(draft)) {
    const messages = readJson<MessageFile>(draft, file);
    if (Object.hasOwn(messages, items)) yield `${file} has "${items}" already.`;
    if (Object.hasOwn(messages.navigation ?? {}, items)) yield `${file} has "navigation.${items}" already.`;
  }

  // Tables share the exports of db/schema.ts, and actions the table of permissions.
  const exported: [RegExp, string][] = [
    [/^db\/(.*\.schema|relations)\.ts$/, items],
    [/^lib\/actions\//, `(?:create|rename|delete)${Item}Action`],
  ];
  for (const [place, pattern] of exported) {
    for (const file of files.filter((file) => place.test(file))) {
      const name = new RegExp(`^export (?:const|(?:async )?function) (${pattern})\\b`, "m").exec(draft.read(file))?.[1];
      if (name) yield `${file} exports \`${name}\` already.`;
    }
  }
}

function* inCode(draft: Draft, names: Names, templates: Template[]): Generator<string> {
  for (const { path, text } of templates) {
    const identifiers = [...new Set(identifiersIn(path, text))];
    const filled = identifiers.map((identifier) => fill(identifier, names));
    const clash = identifiers.find(
      (identifier, at) => filled[at] !== identifier && identifiers.includes(filled[at] ?? ""),
    );
    if (clash) yield `${fill(path, names)} would need \`${fill(clash, names)}\` for two things.`;
  }
  if (identifiersIn(PART_LIST, draft.read(PART_LIST)).includes(names.items)) {
    yield `${PART_LIST} uses the name \`${names.items}\` already.`;
  }
}

export function refuseTakenName(draft: Draft, names: Names, templates: Template[]): void {
  const causes = [...inLanguages(names), ...inProject(draft, names, templates), ...inCode(draft, names, templates)];
  if (causes.length === 0) return;
  const lines = causes.slice(0, 4).map((cause) => `  ${cause}`);
  throw new Error([`The name "${names.slug}" is taken. Choose another. Nothing was changed.`, ...lines].join("\n"));
}
