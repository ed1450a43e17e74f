import "../globals.css";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { hasLocale } from "next-intl";
import { getMessages, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Document } from "@/components/site/document";
import { ErrorTextProvider } from "@/components/site/error-notice";
import { Tags } from "@/components/site/tags";
import { type Locale, locales, site } from "@/config/site";
import { localePath } from "@/lib/i18n/locale-path";

export function generateStaticParams(): { locale: Locale }[] {
  return locales.map((locale) => ({ locale }));
}

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("metadata");
  return {
    title: { default: site.name, template: `%s · ${site.name}` },
    description: t("pages.home.description", { name: site.name }),
    // A page is private unless `lib/seo/pages.ts` lists it.
    robots: { index: false },
    icons: site.logo,
  };
}

export default async function RootLayout({
  params,
  children,
}: {
  params: Promise<{ locale: string }>;
  children: ReactNode;
}): Promise<ReactNode> {
  const { locale } = await params;
  if (!hasLocale(locales, locale)) notFound();
  const { errorPage } = await getMessages();
  return (
    <Document locale={locale}>
      <ErrorTextProvider text={{ ...errorPage, homeHref: localePath(locale, "/") }}>{children}</ErrorTextProvider>
      <Tags />
    </Document>
  );
}
