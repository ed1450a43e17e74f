import type { ArrayExpression, Node, ObjectExpression } from "oxc-parser";
import { replace } from "../setup/syntax";

/** What stands before `as const` or `satisfies`. */
export function bare(node: Node): Node {
  return node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression" ? bare(node.expression) : node;
}

/** Adds an entry just before the closing bracket, so that every comment stays with the entry that it is about. */
export function append(text: string, list: ArrayExpression | ObjectExpression, entry: string): string {
  const last = (list.type === "ArrayExpression" ? list.elements : list.properties).at(-1);
  const close = list.end - 1;
  const added = replace(text, { start: close, end: close }, entry);
  if (!last) return added;
  const gap = text.slice(last.end, close).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");
  return gap.includes(",") ? added : replace(added, { start: last.end, end: last.end }, ",");
}
