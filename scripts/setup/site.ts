/** Edits to `config/site.ts`. Each takes the file's text and returns it with one thing changed. */

import type { Node } from "oxc-parser";
import { leadsTo } from "./match";
import { argumentOf, cut, literal, propertyOf, replace, stringOf, walk } from "./syntax";

export const SITE = "config/site.ts";

function nodeAt(text: string, path: string[]): Node | undefined {
  const root: Node = argumentOf(SITE, text, "defineSite");
  return path.reduce<Node | undefined>((node, key) => propertyOf(node, key)?.value, root);
}

export function setSetting(text: string, dotted: string, value: unknown): string {
  const path = dotted.split(".");
  const key = path.pop() ?? "";
  const holder = nodeAt(text, path);
  if (holder?.type !== "ObjectExpression") {
    throw new Error(`${SITE} must have \`${path.join(".")}\` written out as an object, or setup cannot set ${dotted}.`);
  }
  const entry = `${key}: ${literal(value)}`;
  const property = propertyOf(holder, key);
  if (property) return replace(text, property, entry);
  const last = holder.properties.at(-1);
  const end = last?.end ?? holder.start + 1;
  return replace(text, { start: end, end }, last ? `, ${entry}` : entry);
}

export function dropSetting(text: string, dotted: string): string {
  const path = dotted.split(".");
  const key = path.pop() ?? "";
  const holder = nodeAt(text, path);
  if (holder?.type === "ArrayExpression") {
    return cut(
      text,
      holder.elements.flatMap((entry) => (entry && stringOf(entry) === key ? [entry] : [])),
    );
  }
  const property = propertyOf(holder, key);
  // The first level is required, even when it is empty.
  const isLast = path.length > 1 && holder?.type === "ObjectExpression" && holder.properties.length === 1;
  if (property) return isLast ? dropSetting(text, path.join(".")) : cut(text, [property]);
  // The setting may be there as an example in a comment.
  const example = [...path.slice(1), key].join(": \\{ ");
  return text.replace(new RegExp(`^ *// ${example}: .*,\\n`, "m"), "");
}

export function dropLinks(text: string, routes: readonly string[]): string {
  const navigation = nodeAt(text, ["navigation"]);
  const links = [...(navigation ? walk(navigation) : [])].flatMap(([node, [parent]]) =>
    parent?.type === "ArrayExpression" && leadsTo(stringOf(propertyOf(node, "href")?.value) ?? "", routes)
      ? [node]
      : [],
  );
  return cut(text, links);
}
