import "server-only";
import { type Locale, site } from "@/config/site";
import { listEntries } from "@/lib/content";
import { translatorFor } from "@/lib/i18n/translator";
import { publicUrl } from "./pages";

const tag = (name: string, text: string): string =>
  `<${name}>${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</${name}>`;

/** The blog as RSS 2.0. */
export async function blogFeed(locale: Locale): Promise<string> {
  const { t } = await translatorFor(locale);
  const items = listEntries("blog", locale).map(({ title, description, href, date = "", tags = [] }) =>
    [
      "<item>",
      tag("title", title),
      tag("description", description),
      tag("link", publicUrl(href, locale)),
      tag("guid", publicUrl(href, locale)),
      tag("pubDate", new Date(date).toUTCString()),
      ...tags.map((name) => tag("category", name)),
      "</item>",
    ].join(""),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0"><channel>',
    tag("title", `${site.name} · ${t("metadata.pages.blog.title")}`),
    tag("description", t("metadata.pages.blog.description", { name: site.name })),
    tag("link", publicUrl("/blog", locale)),
    tag("language", locale),
    ...items,
    "</channel></rss>",
  ].join("\n");
}
