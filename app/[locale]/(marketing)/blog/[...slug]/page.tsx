import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type EntryProps, entryPage } from "@/app/[locale]/public-page";
import { Article, Dateline } from "@/components/content/article";
import { JsonLd } from "@/components/content/json-ld";
import { Prose } from "@/components/content/prose";
import { Link } from "@/components/site/link";
import { articleData } from "@/lib/seo/structured-data";

const page = entryPage("blog");
export const generateMetadata = page.generateMetadata;
export const generateStaticParams = page.generateStaticParams;

export default async function PostPage(props: EntryProps): Promise<ReactNode> {
  const [post, t, locale] = await Promise.all([page.find(props), getTranslations("content"), getLocale()]);
  return (
    <Article title={post.title} description={post.description} above={<Dateline entry={post} />}>
      <JsonLd data={articleData(post, locale)} />
      <Prose entry={post} />
      <Link href="/blog" className="w-fit text-action text-sm">
        {t("allPosts")}
      </Link>
    </Article>
  );
}
