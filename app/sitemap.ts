import type { MetadataRoute } from "next";
import { locales } from "@/config/site";
import { languagesOf } from "@/lib/seo/metadata";
import { publicPages, publicUrl } from "@/lib/seo/pages";

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const pages = locales.map(async (locale) =>
    (await publicPages(locale)).map(({ href, date }) => ({
      url: publicUrl(href, locale),
      lastModified: date,
      alternates: { languages: languagesOf(href) },
    })),
  );
  return (await Promise.all(pages)).flat();
}
