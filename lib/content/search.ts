import "server-only";
import { structure } from "fumadocs-core/mdx-plugins/remark-structure";
import { createSearchAPI, type SearchAPI } from "fumadocs-core/search/server";
import type { Locale } from "@/config/site";
import { localePath } from "@/lib/i18n/locale-path";
import { listEntries } from ".";

const MAX_QUERY_LENGTH = 100;
const indexes = new Map<Locale, SearchAPI>();

function buildIndex(locale: Locale): SearchAPI {
  return createSearchAPI("advanced", {
    indexes: listEntries("docs", locale).map(({ href, title, description, body }) => ({
      id: href,
      url: localePath(locale, href),
      title,
      description,
      structuredData: structure(body),
    })),
  });
}

/** From memory, with no query to the database. */
export function searchDocs(query: string, locale: Locale): ReturnType<SearchAPI["search"]> {
  const index = (process.env.NODE_ENV !== "development" && indexes.get(locale)) || buildIndex(locale);
  indexes.set(locale, index);
  const words = query.trim().slice(0, MAX_QUERY_LENGTH);
  return words ? index.search(words) : Promise.resolve([]);
}
