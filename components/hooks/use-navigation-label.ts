import { useTranslations } from "next-intl";
import { type ConfigTranslator, textOrSlug } from "@/lib/i18n/config-text";

export function useNavigationLabel(): (label: string) => string {
  const t = useTranslations("navigation") as ConfigTranslator;
  return (label) => textOrSlug(t, label, label);
}
