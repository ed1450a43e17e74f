import { globSync, readFileSync } from "node:fs";

/** Each example in the manual that holds a catalog's `prices` or `plans`, as the source of a `config/plans.ts`. */
export function documentedCatalogs() {
  return globSync("{.,docs}/*.md").flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/```ts\r?\n(.*?)```/gs)]
      .map(([, code]) => code)
      .filter((code) => /defineCatalog|^\s*(plans|prices): \{|type: "(subscription|one-time)"/m.test(code))
      .map((code, index) => ({
        name: `${file}, catalog ${index + 1}`,
        source: `import { defineCatalog } from "@/config/define-catalog";\n${code.replace(/^import .*/m, "")}`,
      })),
  );
}
