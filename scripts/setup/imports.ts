import { posix } from "node:path";
import type { Node } from "oxc-parser";
import type { Draft } from "./draft";
import { cut, parse, walk } from "./syntax";

const SOURCE = /\.(tsx?|mjs|css)$/;
const ENDINGS = ["", ".ts", ".tsx", "/index.ts", "/index.tsx"];

/** What a file imports, as it is written there. */
function specifiersIn(text: string): string[] {
  return [...text.matchAll(/(?:\bfrom |\bimport[ (]|@plugin )["']([^"'\n]+)["']/g)].map((match) => match[1] ?? "");
}

export function importersOf(draft: Draft, name: string): string[] {
  const isPackage = (specifier: string): boolean => `/${specifier}/`.startsWith(`/${name}/`);
  // A folder with a package.json of its own, such as bench/, installs its own packages.
  const isOurs = (file: string): boolean => SOURCE.test(file) && !draft.has(`${file.split("/")[0]}/package.json`);
  return draft.files().filter((file) => isOurs(file) && specifiersIn(draft.read(file)).some(isPackage));
}

/** The entry of a list or a table at the top of a file that holds this name. A use in a function is in none. */
function entryAround(node: Node, ancestors: Node[]): Node | undefined {
  if (ancestors.some(({ type }) => type.includes("Function") || type.startsWith("Class"))) return undefined;
  const path = [node, ...ancestors];
  const within = (type: Node["type"]): Node | undefined => path.find((_, index) => path[index + 1]?.type === type);
  return within("ArrayExpression") ?? within("ObjectExpression");
}

function dropFromScript(file: string, text: string, isGone: (specifier: string) => boolean): string {
  const program = parse(file, text);
  const spans = program.body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration" || !isGone(statement.source.value)) return [];
    const names = statement.specifiers.map(({ local }) => local.name);
    const entries = [...walk(program)]
      .filter(
        ([node, ancestors]) =>
          node.type === "Identifier" && names.includes(node.name) && !ancestors.includes(statement),
      )
      .map(([node, ancestors]) => entryAround(node, ancestors));
    return entries.every((entry) => entry !== undefined) ? [statement, ...entries] : [];
  });
  return cut(text, spans);
}

/** Takes the imports of deleted files out, with their entries in lists. Returns a sentence for each that must stay. */
export function dropImports(draft: Draft, isOwned: (file: string) => boolean): string[] {
  return draft
    .files()
    .filter((file) => SOURCE.test(file))
    .flatMap((file) => {
      const isGone = (specifier: string): boolean => {
        if (!/^(@\/|\.)/.test(specifier)) return false;
        const path = specifier.startsWith("@/") ? specifier.slice(2) : posix.join(posix.dirname(file), specifier);
        const candidates = ENDINGS.map((ending) => path + ending);
        return !candidates.some(draft.has) && candidates.some(isOwned);
      };
      if (!specifiersIn(draft.read(file)).some(isGone)) return [];
      draft.edit(file, (text) =>
        file.endsWith(".css")
          ? text.replace(/^@import "(.+)";\n/gm, (line, specifier) => (isGone(specifier) ? "" : line))
          : dropFromScript(file, text, isGone),
      );
      return specifiersIn(draft.read(file))
        .filter(isGone)
        .map((specifier) => `${file} uses ${specifier}, which is deleted. Edit it by hand.`);
    });
}
