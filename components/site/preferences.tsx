import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { locales, site } from "@/config/site";
import { LanguageLinks } from "./language-links";
import { ThemeToggle } from "./theme-toggle";

export function Preferences(): ReactNode {
  const t = useTranslations("shell");
  const locale = useLocale();
  return (
    <div className="flex items-center gap-1">
      {locales.length > 1 && <LanguageLinks current={locale} label={t("language")} />}
      {site.features.darkMode && <ThemeToggle label={t("toggleTheme")} />}
    </div>
  );
}
