import type { Node, ObjectExpression, ObjectProperty } from "oxc-parser";
import type { CatalogConfig } from "@/config/define-catalog";
import { argumentOf, literal, parse, propertyOf, replace, stringOf, walk } from "../setup/syntax";
import { append, bare } from "./append";

/** The first is small, so that you soon see the upgrade prompt. */
function allowance(rank: number, plans: number): number | "unlimited" {
  if (rank === 0) return 3;
  return rank === plans - 1 ? "unlimited" : 25 * rank ** 2;
}

const sourceOf = (text: string, { start, end }: Node): string => text.slice(start, end);

function setValue(text: string, property: ObjectProperty, value: string): string {
  return replace(text, property, `${sourceOf(text, property.key)}: ${value}`);
}

/** A value that is not written out may be shared with others, so it is spread and left as it is. */
function addTo(text: string, property: ObjectProperty, entry: string, [open, close]: "[]" | "{}"): string {
  const value = bare(property.value);
  if (value.type === "ArrayExpression" || value.type === "ObjectExpression") return append(text, value, entry);
  return setValue(text, property, `${open}...${sourceOf(text, value)}, ${entry}${close}`);
}

function addToPlan(text: string, plan: ObjectProperty, entry: string): string {
  const value = bare(plan.value);
  const limits = propertyOf(value, "limits");
  if (limits) return addTo(text, limits, entry, "{}");
  const inherited = (base: Node): string => `limits: { ...${sourceOf(text, base)}.limits, ${entry} }`;
  if (value.type !== "ObjectExpression") {
    return setValue(text, plan, `{ ...${sourceOf(text, value)}, ${inherited(value)} }`);
  }
  const [base, another] = value.properties.filter((property) => property.type === "SpreadElement");
  if (!base || another) throw new Error(`The plan ${sourceOf(text, plan.key)} has no \`limits\` of its own.`);
  return append(text, value, inherited(base.argument));
}

const isEntry = (node: Node): node is ObjectProperty => node.type === "Property" && node.kind === "init";

function plansIn(file: string, text: string): ObjectProperty[] {
  const value = propertyOf(argumentOf(file, text, "defineCatalog"), "plans")?.value;
  const declared = parse(file, text)
    .body.flatMap((statement) => [...walk(statement)])
    .flatMap(([node]) => (node.type === "VariableDeclarator" ? [node] : []))
    .find(({ id }) => value && sourceOf(text, id) === sourceOf(text, value))?.init;
  const plans = value && bare(declared ?? value);
  if (plans?.type === "ObjectExpression" && plans.properties.every(isEntry)) {
    return plans.properties;
  }
  throw new Error("Its `plans` are not written out one by one.");
}

function addToList(text: string, catalog: ObjectExpression, slug: string): string {
  const limits = propertyOf(catalog, "limits");
  if (!limits) throw new Error("Its `limits` are not written out.");
  return addTo(text, limits, literal(slug), "[]");
}

export function hasLimit({ limits, plans }: CatalogConfig, slug: string): boolean {
  return limits.includes(slug) && Object.values(plans).every((plan) => plan.limits[slug] !== undefined);
}

export function byHand(file: string, slug: string): string {
  return `The limit could not be added to ${file}. Add "${slug}" to \`limits\` and to each plan there, then run this again.`;
}

/** The text of a catalog with a limit added wherever `catalog`, which is that text's value, lacks it. */
export function addLimit(file: string, text: string, catalog: CatalogConfig, slug: string): string {
  if (hasLimit(catalog, slug)) return text;
  const key = slug.includes("-") ? literal(slug) : slug;
  try {
    // From the last to the first, so that no edit moves the place of the next.
    const edited = plansIn(file, text).reduceRight((rest, plan, rank, plans) => {
      const name = stringOf(plan.key) ?? sourceOf(text, plan.key);
      if (catalog.plans[name]?.limits[slug] !== undefined) return rest;
      return addToPlan(rest, plan, `${key}: ${literal(allowance(rank, plans.length))}`);
    }, text);
    return catalog.limits.includes(slug) ? edited : addToList(edited, argumentOf(file, edited, "defineCatalog"), slug);
  } catch (cause) {
    throw new Error(byHand(file, slug), { cause });
  }
}
