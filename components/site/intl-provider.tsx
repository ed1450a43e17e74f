"use client";

import { type Locale, NextIntlClientProvider } from "next-intl";
import type { ReactNode } from "react";
import { getMessageFallback } from "@/lib/i18n/missing";

/** A function cannot be sent from the server, so the fallback is given here. */
export function IntlProvider(props: { locale: Locale; messages: object; children: ReactNode }): ReactNode {
  return <NextIntlClientProvider timeZone="UTC" getMessageFallback={getMessageFallback} {...props} />;
}
