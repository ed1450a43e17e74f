import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type EntryProps, entryPage } from "@/app/[locale]/public-page";
import { Article, Dateline } from "@/components/content/article";
import { Prose } from "@/components/content/prose";

const page = entryPage("legal");
export const generateMetadata = page.generateMetadata;
export const generateStaticParams = page.generateStaticParams;

export default async function LegalPage(props: EntryProps): Promise<ReactNode> {
  const [entry, t] = await Promise.all([page.find(props), getTranslations("content")]);
  return (
    <Article title={entry.title} description={entry.description} above={<Dateline entry={entry} />}>
      {entry.template && (
        <p role="note" className="rounded-lg border border-warning/30 bg-warning/10 px-4 py-3 text-sm">
          {t("template")}
        </p>
      )}
      <Prose entry={entry} />
    </Article>
  );
}
