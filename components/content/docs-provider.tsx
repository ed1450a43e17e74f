"use client";

import { FrameworkProvider } from "fumadocs-core/framework";
import { RootProvider } from "fumadocs-ui/provider/base";
import NextLink from "next/link";
import { useParams, usePathname, useRouter } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import type { Locale } from "@/config/site";
import { localePath } from "@/lib/i18n/locale-path";

/** A prerendered page sees "/en/docs" where the browser has "/docs". Both must render the same. */
function useVisiblePath(): string {
  return localePath(useParams<{ locale: Locale }>().locale, usePathname());
}

function DocsLink({ href = "", ...props }: ComponentProps<"a">): ReactNode {
  return <NextLink href={href} {...props} />;
}

export function DocsProvider({
  locale,
  translations,
  children,
}: {
  locale: Locale;
  translations: Record<string, string>;
  children: ReactNode;
}): ReactNode {
  return (
    <FrameworkProvider usePathname={useVisiblePath} useParams={useParams} useRouter={useRouter} Link={DocsLink}>
      <RootProvider theme={{ enabled: false }} i18n={{ locale, translations }}>
        {children}
      </RootProvider>
    </FrameworkProvider>
  );
}
