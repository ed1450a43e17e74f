import { expect, test } from "vitest";
import { locales } from "@/config/site";
import { listEntries } from "@/lib/content";
import { blogFeed } from "@/lib/seo/feed";

test.each(locales)("the feed in %s has every post, newest first", async (locale) => {
  const dates = [...(await blogFeed(locale)).matchAll(/<pubDate>(.*?)</g)].map(([, date]) => +new Date(date));
  expect(dates).toEqual(
    listEntries("blog", locale)
      .map(({ date }) => +new Date(date))
      .sort((a, b) => b - a),
  );
});
