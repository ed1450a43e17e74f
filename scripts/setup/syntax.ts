/** Small edits to source files that leave the rest of the text, with its comments, as it was. */

import { type Node, type ObjectExpression, type ObjectProperty, type Program, parseSync, type Span } from "oxc-parser";

export function parse(file: string, text: string): Program {
  const { program, errors } = parseSync(file, text, { preserveParens: false });
  if (errors[0]) throw new Error(`${file} has a syntax error: ${errors[0].message}`);
  return program;
}

/** Every node below `node`, each with its ancestors from the nearest up. */
export function* walk(node: Node, ancestors: Node[] = []): Generator<[Node, Node[]]> {
  yield [node, ancestors];
  const path = [node, ...ancestors];
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === "string") yield* walk(child, path);
  }
}

export function replace(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** Cuts statements or entries of a list, each with its comma, and with its line if nothing else stands there. */
export function cut(text: string, spans: Span[]): string {
  const outermost = [...new Set(spans)].filter(
    (span) => !spans.some((other) => other !== span && other.start <= span.start && span.end <= other.end),
  );
  return outermost
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end }) => {
      const [head, tail] = [rest.slice(0, start), rest.slice(end).replace(/^\s*,/, "")];
      const indent = /(?<=^|\n)[ \t]*$/.exec(head);
      const lineEnd = /^[ \t]*(\/\/.*)?\n/.exec(tail);
      return indent && lineEnd ? head.slice(0, indent.index) + tail.slice(lineEnd[0].length) : head + tail;
    }, text);
}

/** Cuts the strings that `isGone` names out of every list. It reads JSON too. */
export function cutFromLists(file: string, text: string, isGone: (entry: string) => boolean): string {
  if (file.endsWith(".json")) {
    return cutFromLists(`${file}.js`, `(${text})`, isGone)
      .slice(1, -1)
      .replace(/,(\s*\])/g, "$1");
  }
  const entries = [...walk(parse(file, text))].flatMap(([node, [parent]]) => {
    const value = stringOf(node);
    return parent?.type === "ArrayExpression" && value !== undefined && isGone(value) ? [node] : [];
  });
  return cut(text, entries);
}

export function stringOf(node: Node | null | undefined): string | undefined {
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** The object that is passed to a function such as `defineSite`. */
export function argumentOf(file: string, text: string, callee: string): ObjectExpression {
  for (const [node] of walk(parse(file, text))) {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== callee) continue;
    if (node.arguments[0]?.type === "ObjectExpression") return node.arguments[0];
  }
  throw new Error(`${file} must call ${callee}({ ... }) with the object written out, or setup cannot edit it.`);
}

export function propertyOf(object: Node | undefined, key: string): ObjectProperty | undefined {
  if (object?.type !== "ObjectExpression") return undefined;
  return object.properties.findLast(
    (property): property is ObjectProperty =>
      property.type === "Property" &&
      (property.key.type === "Identifier" ? property.key.name : stringOf(property.key)) === key,
  );
}

/** Plain data as source text. Objects down to the depth `open` get a line for each key, and Biome does the rest. */
export function literal(value: unknown, open = 0): string {
  if (Array.isArray(value)) return `[${value.map((entry) => literal(entry)).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(
    ([key, entry]) => `${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}: ${literal(entry, open - 1)}`,
  );
  return open > 0 ? `{\n${entries.join(",\n")}\n}` : `{ ${entries.join(", ")} }`;
}
