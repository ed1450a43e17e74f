import type { Draft } from "../setup/draft";
import { PARTS } from "../setup/owners";
import { parse, replace, walk } from "../setup/syntax";
import { append, bare } from "./append";
import type { Names } from "./names";

export const PART_LIST = "lib/parts/index.ts";
export const TABLE_LIST = "db/schema.ts";

function addPart(text: string, { items, slug }: Names): string {
  const program = parse(PART_LIST, text);
  const [list] = [...walk(program)].flatMap(([node]) =>
    node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.id.name === "declared" && node.init
      ? [bare(node.init)]
      : [],
  );
  const imports = program.body.filter((statement) => statement.type === "ImportDeclaration");
  const end = imports.at(-1)?.end ?? 0;
  if (list?.type !== "ArrayExpression") throw new Error(`${PART_LIST} must list the parts in \`declared = [...]\`.`);

  // The list gives the sidebar its order, and your product comes before the starter's parts.
  const starters = imports
    .filter(({ source }) => Object.hasOwn(PARTS, source.value.replace("./", "")))
    .flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  const next = list.elements.find((entry) => entry?.type === "Identifier" && starters.includes(entry.name));
  const listed = next ? replace(text, { start: next.start, end: next.start }, `${items}, `) : append(text, list, items);
  return replace(listed, { start: end, end }, `\nimport { ${items} } from "./${slug}";`);
}

/** Biome sorts the new lines into their places afterwards. */
export function addToLists(draft: Draft, names: Names): void {
  draft.write(PART_LIST, addPart(draft.read(PART_LIST), names));
  draft.write(TABLE_LIST, `${draft.read(TABLE_LIST).trimEnd()}\nexport * from "./${names.slug}.schema";\n`);
}
