import "server-only";
import type { Root } from "fumadocs-core/page-tree";
import {
  type LoaderOutput,
  loader,
  type Meta,
  type MetaData,
  type Page,
  type StaticSource,
} from "fumadocs-core/source";
import { type Locale, locales, site } from "@/config/site";
import { isTopic, uses } from "@/config/uses";
import { localePath } from "@/lib/i18n/locale-path";
import { isPartOn } from "@/lib/parts";
import { type Collection, type ContentFile, parseFile, readFolder } from "./files";

export type { Collection };

export interface Entry extends ContentFile {
  slugs: string[];
  /** The page's address, without a language. */
  href: string;
}

type Source = Pick<
  LoaderOutput<{ page: Page<undefined, ContentFile>; meta: Meta; i18n: undefined }>,
  "getPages" | "getPageTree"
>;

const loaded = new Map<Collection, Source>();

function parseMeta(collection: Collection, path: string, text: string): MetaData {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`content/${collection}/${path} is not valid JSON. ${(error as Error).message}`);
  }
}

function load(collection: Collection): Source {
  const source: StaticSource<{ pageData: ContentFile; metaData: MetaData }> = {
    files: [
      ...readFolder(collection, ".mdx")
        .filter(([path]) => !isInDroppedLanguage(path))
        .map(([path, text]) => ({ type: "page" as const, path, data: parseFile(collection, path, text) }))
        .filter(({ data }) => data.needs.every((name) => (isTopic(name) ? uses(name) : isPartOn(name)))),
      ...readFolder(collection, ".json").map(([path, text]) => ({
        type: "meta" as const,
        path,
        data: parseMeta(collection, path, text),
      })),
    ],
  };
  return loader({
    source,
    baseUrl: `/${collection}`,
    // A file without a language in its name serves every language that has no file of its own.
    i18n: { languages: locales, defaultLanguage: site.defaultLocale },
    url: (slugs, locale) => localePath(locale as Locale, `/${[collection, ...slugs].join("/")}`),
  });
}

/** In development it is read afresh, so that an edit shows on reload. */
function sourceOf(collection: Collection): Source {
  const source = (process.env.NODE_ENV !== "development" && loaded.get(collection)) || load(collection);
  loaded.set(collection, source);
  return source;
}

/** Newest first, where they have dates. */
export function listEntries(collection: Collection, locale: Locale): Entry[] {
  return sourceOf(collection)
    .getPages(locale)
    .map(({ data, slugs }) => ({
      ...data,
      slugs: slugs.map(decodeURIComponent),
      href: `/${[collection, ...slugs].join("/")}`,
    }))
    .sort((a, b) => (b.date ?? "").localeCompare(a.date ?? ""));
}

function isInDroppedLanguage(path: string): boolean {
  const language = /\.([a-z]{2}(?:-\w+)?)\.mdx$/.exec(path)?.[1];
  return language !== undefined && !locales.some((locale) => locale === language);
}

export function listTags(locale: Locale): string[] {
  return [...new Set(listEntries("blog", locale).flatMap(({ tags = [] }) => tags))].sort();
}

export function docsTree(locale: Locale): Root {
  return sourceOf("docs").getPageTree(locale);
}
