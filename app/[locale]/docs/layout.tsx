import { DocsLayout } from "fumadocs-ui/layouts/docs";
import { notFound } from "next/navigation";
import { useLocale, useMessages } from "next-intl";
import type { ReactNode } from "react";
import { DocsProvider } from "@/components/content/docs-provider";
import { Preferences } from "@/components/site/preferences";
import { site } from "@/config/site";
import { docsTree } from "@/lib/content";
import { localePath } from "@/lib/i18n/locale-path";
import { isPartOn } from "@/lib/parts";

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  const [locale, messages] = [useLocale(), useMessages()];
  if (!isPartOn("docs")) notFound();
  const title = (
    <>
      <img src={site.logo} alt="" width={22} height={22} className="h-5.5 w-auto" />
      {site.name}
    </>
  );
  return (
    <DocsProvider locale={locale} translations={messages.fumadocs}>
      <DocsLayout
        tree={docsTree(locale)}
        nav={{ title, url: localePath(locale, "/") }}
        themeSwitch={{ enabled: false }}
        sidebar={{ collapsible: false, footer: <Preferences key="preferences" /> }}
      >
        {children}
      </DocsLayout>
    </DocsProvider>
  );
}
