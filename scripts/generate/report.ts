import type { Written } from "./feature";
import type { Names } from "./names";

export function describeFeature({ slug, items, singular, plural }: Names, { added, edited, catalog }: Written): string {
  const list = (files: string[]): string => files.map((file) => `  ${file}`).join("\n");
  const limits = Object.entries(catalog.plans).map(([plan, { limits }]) => `${plan} ${limits[slug]}`);
  const others = edited.filter((file) => file.startsWith("messages/") && file !== "messages/en.json");
  const translate = others.length > 0 ? ` Translate what is still English in ${others.join(", ")}.` : "";
  return `Wrote the feature "${slug}" (one ${singular}, two ${plural}).

New files:
${list(added)}

Edited files:
${list(edited)}

Next:
  1. Start \`npm run dev\`, or restart it, which creates the table. Then sign in and open /${slug}.
  2. Choose what each plan allows in config/plans.ts. Now: ${limits.join(", ")}.
  3. Its words are under "${items}", "navigation.${items}" and "catalog.limits.${slug}" in messages/.${translate}
  4. Run its test with \`npm run test:unit -- parts/${slug}\`. docs/paid-feature.md shows how to add a column.`;
}
