import { notFound } from "next/navigation";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { indexed } from "@/app/[locale]/public-page";
import { Article, Entries } from "@/components/content/article";
import { Prose } from "@/components/content/prose";
import { site } from "@/config/site";
import { type Entry, listEntries } from "@/lib/content";
import { isPartOn } from "@/lib/parts";

export const generateMetadata = indexed("/changelog");

export default function ChangelogPage(): ReactNode {
  const [t, locale] = [useTranslations("metadata.pages.changelog"), useLocale()];
  if (!isPartOn("changelog")) notFound();
  const render = (entry: Entry): ReactNode => (
    <>
      <h2 className="font-semibold text-xl tracking-tight">{entry.title}</h2>
      <p className="text-muted-foreground">{entry.description}</p>
      <Prose entry={entry} />
    </>
  );
  return (
    <Article title={t("title")} description={t("description", { name: site.name })}>
      <Entries entries={listEntries("changelog", locale)} render={render} />
    </Article>
  );
}
