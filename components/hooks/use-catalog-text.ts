import { useLocale, useTranslations } from "next-intl";
import { type CatalogText, catalogText } from "@/lib/i18n/catalog-text";
import type { ConfigTranslator } from "@/lib/i18n/config-text";

export function useCatalogText(): CatalogText {
  return catalogText(useTranslations("catalog") as ConfigTranslator, useLocale());
}
