"use client";

import type { ReactNode } from "react";
import { useHydrated } from "@/components/hooks/use-hydrated";
import { usePagePath } from "@/components/hooks/use-page-path";
import { type Locale, locales, site } from "@/config/site";
import { localePath } from "@/lib/i18n/locale-path";

export function LanguageLinks({ current, label }: { current: Locale; label: string }): ReactNode {
  const path = usePagePath();
  // useSearchParams would stop static pages from being prerendered.
  const query = useHydrated() ? window.location.search : "";
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1">
      {locales.map((locale) => (
        <a
          key={locale}
          href={localePath(locale, path + query)}
          lang={locale}
          hrefLang={locale}
          aria-current={locale === current}
          // The query can change without this component rendering again.
          onClick={(event) => {
            event.currentTarget.search = window.location.search;
          }}
          className="rounded-md px-2 py-1.5 text-muted-foreground text-sm hover:text-foreground aria-[current=true]:font-medium aria-[current=true]:text-foreground"
        >
          {site.locales[locale]}
        </a>
      ))}
    </nav>
  );
}
