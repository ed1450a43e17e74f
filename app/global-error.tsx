"use client";

import "./globals.css";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { Document } from "@/components/site/document";
import { ErrorNotice, type ErrorProps, ErrorTextProvider } from "@/components/site/error-notice";
import { localePath, splitLocale } from "@/lib/i18n/locale-path";
import { loadMessages, type Messages } from "@/lib/i18n/messages";

/** Replaces the root layout when that fails, so it has to fetch its own words. */
export default function GlobalError(props: ErrorProps): ReactNode {
  const { locale } = splitLocale(usePathname() ?? "/");
  const [text, setText] = useState<Messages["errorPage"]>();

  useEffect(() => {
    void loadMessages(locale).then((messages) => setText(messages.errorPage));
  }, [locale]);

  return (
    <Document locale={locale}>
      {text && (
        <ErrorTextProvider text={{ ...text, homeHref: localePath(locale, "/") }}>
          <ErrorNotice {...props} />
        </ErrorTextProvider>
      )}
    </Document>
  );
}
