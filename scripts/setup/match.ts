/** Whether a name fits one of the patterns of `owners.ts`. Brackets are plain text, as they are in Next.js's folders. */
export function matches(name: string, patterns: readonly string[] = []): boolean {
  return patterns.some((pattern) => {
    const source = pattern.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*");
    return new RegExp(`^${source}${pattern.endsWith("/") ? "" : "$"}`).test(name);
  });
}

/** A test belongs to `name` when one of its folders is called so, or its file is `name.*` or `name-*`. */
export function isTestOf(file: string, name: string): boolean {
  if (!file.startsWith("tests/") || matches(file, ["tests/support/", "tests/fixtures/"])) return false;
  const folders = file.split("/").slice(1);
  const [stem = ""] = (folders.pop() ?? "").split(".");
  return folders.includes(name) || stem === name || stem.startsWith(`${name}-`);
}

/** Whether a link leads to one of these pages, or to a page below it. */
export function leadsTo(href: string, routes: readonly string[]): boolean {
  return routes.some((route) => href.startsWith(route) && /^($|[/#?])/.test(href.slice(route.length)));
}
