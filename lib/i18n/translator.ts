import { createTranslator } from "next-intl";
import { type Locale, locales, site } from "@/config/site";
import { loadMessages, type Messages } from "@/lib/i18n/messages";
import { type CatalogText, catalogText } from "./catalog-text";
import type { ConfigTranslator } from "./config-text";
import { getMessageFallback } from "./missing";

export interface Translator {
  t: ReturnType<typeof createTranslator<Messages>>;
  catalog: CatalogText;
}

/** For code that runs outside a page: routes, jobs and mail. */
export async function translatorFor(locale: Locale): Promise<Translator> {
  const messages = await loadMessages(locale);
  return {
    t: createTranslator({ locale, messages, getMessageFallback }),
    catalog: catalogText(createTranslator({ locale, messages, namespace: "catalog" }) as ConfigTranslator, locale),
  };
}

/** A stored language may be unset, or one that the site has since dropped. */
export function knownLocale(stored: string | null | undefined): Locale {
  return locales.find((locale) => locale === stored) ?? site.defaultLocale;
}
