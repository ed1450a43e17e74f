import { notFound } from "next/navigation";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { indexed } from "@/app/[locale]/public-page";
import { Article, PostList } from "@/components/content/article";
import { site } from "@/config/site";
import { listEntries } from "@/lib/content";
import { localePath } from "@/lib/i18n/locale-path";
import { isPartOn } from "@/lib/parts";

export const generateMetadata = indexed("/blog");

export default function BlogPage(): ReactNode {
  const [t, locale] = [useTranslations(), useLocale()];
  if (!isPartOn("blog")) notFound();
  return (
    <Article
      title={t("metadata.pages.blog.title")}
      description={t("metadata.pages.blog.description", { name: site.name })}
    >
      <PostList posts={listEntries("blog", locale)} />
      <a href={localePath(locale, "/blog/feed.xml")} className="w-fit text-action text-sm">
        {t("content.feed")}
      </a>
    </Article>
  );
}
