import "server-only";
import type { Metadata } from "next";
import { type Locale, locales, site } from "@/config/site";
import { isPartOn } from "@/lib/parts";
import { imagePath, publicPages, publicUrl } from "./pages";

export const IMAGE_SIZE = { width: 1200, height: 630 };

export function languagesOf(href: string): Record<string, string> {
  return {
    ...Object.fromEntries(locales.map((locale) => [locale, publicUrl(href, locale)])),
    "x-default": publicUrl(href),
  };
}

/** For a page of `publicPages`. Any other page stays out of search engines, by the root layout's default. */
export async function pageMetadata(href: string, locale: Locale): Promise<Metadata> {
  const page = (await publicPages(locale)).find((each) => each.href === href);
  if (!page) return {};
  const { title, description, date } = page;
  const url = publicUrl(href, locale);
  const feed = isPartOn("blog") && { types: { "application/rss+xml": publicUrl("/blog/feed.xml", locale) } };
  return {
    title: href === "/" ? { absolute: `${site.name} · ${title}` } : title,
    description,
    robots: { index: true, follow: true },
    alternates: { canonical: url, languages: languagesOf(href), ...feed },
    openGraph: {
      title,
      description,
      url,
      siteName: site.name,
      images: [{ url: publicUrl(imagePath(locale, href)), alt: title, ...IMAGE_SIZE }],
      ...(date ? { type: "article", publishedTime: date } : { type: "website" }),
    },
    twitter: { card: "summary_large_image" },
  };
}
