import "server-only";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { frontmatter } from "fumadocs-core/content/md/frontmatter";
import { z } from "zod";
import { problemsOf } from "@/config/problems";
import { site } from "@/config/site";
import { isSectionOn } from "@/lib/site-links";

const text = z
  .string("must be text. Put it in quotes if it is a number or has a colon.")
  .trim()
  .min(1, "must not be empty.");
const DAY = "must be a day, such as 2027-01-20.";
const day = z.preprocess(
  (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : value),
  z.iso.date(DAY),
);
const tags = z.array(
  text.toLowerCase().transform((tag) => tag.replace(/[^\p{L}\p{N}]+/gu, "-")),
  "must be a list, such as [news, product].",
);

const needs = z.array(text, "must be a list, such as [credits, ai].").default([]);

const page = z.object({ title: text, description: text, needs });
const SCHEMAS = {
  docs: page,
  blog: page.extend({ date: day, tags: tags.default([]) }),
  changelog: page.extend({ date: day }),
  legal: page.extend({ date: day, template: z.boolean("must be true or false.").default(false) }),
};

export type Collection = keyof typeof SCHEMAS;

export interface ContentFile {
  /** From the collection's folder, with forward slashes. */
  path: string;
  /** From the project's, for messages. */
  file: string;
  title: string;
  description: string;
  /** Topics of the catalog and names of parts. The page exists only while all of them are in use. */
  needs: string[];
  date?: string;
  tags?: string[];
  template?: boolean;
  /** MDX, with blank lines where the front matter was, so that an error names the right line. */
  body: string;
}

const PLACEHOLDERS: Record<string, string> = { name: site.name, supportEmail: site.supportEmail, url: site.url };

function fill(source: string, protect: (value: string) => string = String): string {
  return source.replace(/\{\{ *(name|supportEmail|url) *\}\}/g, (_, key: string) => protect(PLACEHOLDERS[key] ?? ""));
}

/** Throws an error that names the file and the field. */
export function parseFile(collection: Collection, path: string, source: string): ContentFile {
  const file = `content/${collection}/${path}`;
  let parts: { data: unknown; content: string };
  try {
    parts = frontmatter(source);
  } catch (error) {
    throw new Error(`${file}: the front matter is not valid YAML. ${(error as Error).message}`);
  }
  const schema = SCHEMAS[collection];
  const problems = problemsOf(schema, parts.data ?? {});
  if (problems.length > 0) throw new Error(problems.map((problem) => `${file}: ${problem}`).join("\n"));
  const data = schema.parse(parts.data);
  const skipped = source.slice(0, source.length - parts.content.length).replace(/[^\n]/g, "");
  const body = skipped + fill(parts.content, (value) => value.replace(/[\\{}<*[\]`]/g, "\\$&"));
  return { ...data, path, file, title: fill(data.title), description: fill(data.description), body };
}

/** Each file of a collection with that ending, as its path and its text. A section that is off has none. */
export function readFolder(collection: Collection, ending: string): [path: string, text: string][] {
  const folder = join(/* turbopackIgnore: true */ process.cwd(), "content", collection);
  if (!isSectionOn(collection) || !existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .sort()
    .map((path) => [
      path.replaceAll("\\", "/"),
      readFileSync(join(folder, path), "utf8")
        .replace(/^\uFEFF/, "")
        .replace(/\r\n?/g, "\n"),
    ]);
}
