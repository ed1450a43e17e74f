import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NavLink } from "./nav-link";
import { settingsLinks } from "./navigation";

export function SettingsNav(): ReactNode {
  const t = useTranslations("navigation");
  return (
    <nav aria-label={t("settings")} className="flex flex-wrap gap-x-6 border-b">
      {settingsLinks.map(({ label, href }) => (
        <NavLink
          key={href}
          href={href}
          className="-mb-px border-transparent border-b-2 py-3 font-medium text-muted-foreground text-sm hover:text-foreground aria-[current]:border-link aria-[current]:text-foreground"
        >
          {t(label)}
        </NavLink>
      ))}
    </nav>
  );
}
