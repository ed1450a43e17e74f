import { DocsBody, DocsDescription, DocsPage, DocsTitle } from "fumadocs-ui/layouts/docs/page";
import components from "fumadocs-ui/mdx";
import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { type EntryProps, entryPage } from "@/app/[locale]/public-page";
import { JsonLd } from "@/components/content/json-ld";
import { ContentLink } from "@/components/content/prose";
import { compile } from "@/lib/content/compile";
import { articleData } from "@/lib/seo/structured-data";

const page = entryPage("docs");
export const generateMetadata = page.generateMetadata;
export const generateStaticParams = page.generateStaticParams;

export default async function Page(props: EntryProps): Promise<ReactNode> {
  const entry = await page.find(props);
  const { Body, toc } = await compile(entry);
  return (
    <DocsPage toc={toc}>
      <JsonLd data={articleData(entry, await getLocale())} />
      <DocsTitle>{entry.title}</DocsTitle>
      <DocsDescription>{entry.description}</DocsDescription>
      <DocsBody>
        <Body components={{ ...components, a: ContentLink }} />
      </DocsBody>
    </DocsPage>
  );
}
