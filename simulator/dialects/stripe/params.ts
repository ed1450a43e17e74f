import { z } from "zod";
import type { Metadata } from "../../engine/model";
import { ApiError } from "./errors";

export interface Form {
  [key: string]: Form | string;
}

/** Reads `a[b][0]=c`. Arrays stay objects with numbered keys, since only the schema knows which is which. */
export function decodeForm(text: string): Form {
  const form: Form = Object.create(null);
  for (const [name, value] of new URLSearchParams(text)) {
    const keys = name.replaceAll("]", "").split("[");
    let node = form;
    for (const [depth, given] of keys.entries()) {
      const key = given || String(Object.keys(node).length);
      const isLeaf = depth === keys.length - 1;
      const child: Form | string = node[key] ?? (isLeaf ? value : Object.create(null));
      if (isLeaf !== (typeof child === "string")) throw new ApiError(`Invalid value for ${name}`, { param: name });
      node[key] = child;
      if (typeof child !== "string") node = child;
    }
  }
  return form;
}

export function parseParams<T>(schema: z.ZodType<T>, form: Form): T {
  const result = schema.safeParse(form, { reportInput: true });
  if (result.success) return result.data;

  const nameOf = (path: PropertyKey[]): string =>
    path.map((key, at) => (at ? `[${String(key)}]` : String(key))).join("");
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? (issues[0] as z.core.$ZodIssue);
  if (issue.code === "unrecognized_keys") {
    const param = nameOf([...issue.path, ...issue.keys.slice(0, 1)]);
    const message = `Received unknown parameter: ${param}. Either Stripe has none of that name, or the simulator lacks it.`;
    throw new ApiError(message, { code: "parameter_unknown", param });
  }
  const param = nameOf(issue.path);
  if (issue.input === undefined)
    throw new ApiError(`Missing required param: ${param}.`, { code: "parameter_missing", param });
  throw new ApiError(`Invalid ${param}: ${issue.message}`, { param });
}

export const text = z.string().min(1, "must not be empty").max(5000);
export const flag = z.enum(["true", "false"]).transform((value) => value === "true");
export const webUrl = z.url({ protocol: /^https?$/ });
export const currency = z
  .string()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf("currency").includes(code), "not a known currency");
export const locale = z.enum(
  `auto bg cs da de el en en-GB es es-419 et fi fil fr fr-CA hr hu id it ja ko lt lv ms mt nb nl pl pt pt-BR ro ru sk sl
  sv th tr vi zh zh-HK zh-TW ar he hi-IN`.split(/\s+/),
);

export function integer(min: number, max: number = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  return z
    .string()
    .regex(/^-?\d+$/, "must be an integer")
    .transform(Number)
    .pipe(z.number().min(min).max(max));
}

export function array<T>(item: z.ZodType<T>, max: number): z.ZodType<T[]> {
  const toArray = (value: unknown): unknown => (value && typeof value === "object" ? Object.values(value) : value);
  return z.preprocess(toArray, z.array(item).max(max));
}

export const metadata = z
  .union(
    [
      z.literal(""),
      z.record(z.string().max(40), z.string().max(500)).refine((pairs) => Object.keys(pairs).length <= 50),
    ],
    "use at most 50 keys of up to 40 characters, with text values of up to 500",
  )
  .optional();

/** An empty value removes its key, and an empty string in place of the whole removes them all. */
export function mergeMetadata(change: Metadata | "" | undefined, current: Metadata = {}): Metadata {
  if (change === "") return {};
  return Object.fromEntries(Object.entries({ ...current, ...change }).filter(([, value]) => value !== ""));
}
