import { notFound } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/[locale]/title";
import { Article, PostList } from "@/components/content/article";
import { locales } from "@/config/site";
import { listEntries, listTags } from "@/lib/content";

export const generateMetadata = titled("metadata.pages.blog.title");

export function generateStaticParams(): { tag: string }[] {
  return [...new Set(locales.flatMap(listTags))].map((tag) => ({ tag }));
}

export default async function TagPage({ params }: { params: Promise<{ tag: string }> }): Promise<ReactNode> {
  const [t, locale, { tag: encoded }] = await Promise.all([getTranslations("content"), getLocale(), params]);
  // Any language's tag, so that the language switch never leads nowhere.
  const tag = locales.flatMap(listTags).find((name) => encodeURIComponent(name) === encoded) ?? notFound();
  const posts = listEntries("blog", locale).filter(({ tags }) => tags?.includes(tag));
  return (
    <Article title={t("tagged", { tag })} description={t("posts", { count: posts.length })}>
      <PostList posts={posts} />
    </Article>
  );
}
