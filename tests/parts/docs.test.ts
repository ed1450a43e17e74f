import { expect, test } from "vitest";
import { locales } from "@/config/site";
import { listEntries } from "@/lib/content";
import { searchDocs } from "@/lib/content/search";

test.each(locales)("search in %s finds each docs page by a part of its description", async (locale) => {
  for (const { description, href } of listEntries("docs", locale)) {
    const words = [...new Intl.Segmenter(locale, { granularity: "word" }).segment(description)].map(
      ({ segment }) => segment,
    );
    const found = await searchDocs(words.toSorted((a, b) => b.length - a.length)[0].toUpperCase(), locale);
    expect(found.map(({ url }) => url)).toContain(locale === "en" ? href : `/${locale}${href}`);
  }
  expect(await searchDocs("qqqqzzzz", locale)).toEqual([]);
});
