import { readFileSync } from "node:fs";

/** Where each file in `templates/` goes. */
const PLACES = {
  table: "db/__slug__.schema.ts",
  queries: "lib/__slug__.ts",
  actions: "lib/actions/__slug__.ts",
  part: "lib/parts/__slug__.ts",
  list: "components/__slug__/__slug__.tsx",
  page: "app/[locale]/(app)/__slug__/page.tsx",
  test: "tests/parts/__slug__.test.ts",
  "browser-test": "tests/e2e/__slug__.spec.ts",
  permissions: "tests/e2e/permissions/__slug__.ts",
};

export interface Template {
  path: string;
  text: string;
}

export function readTemplates(): Template[] {
  return Object.entries(PLACES).map(([name, path]) => ({
    path,
    text: readFileSync(new URL(`templates/${name}.txt`, import.meta.url), "utf8"),
  }));
}
