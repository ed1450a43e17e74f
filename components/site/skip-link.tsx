import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function SkipLink(): ReactNode {
  const t = useTranslations("shell");
  return (
    <a
      href="#content"
      className="fixed top-3 left-3 z-50 -translate-y-20 rounded-md border bg-card px-4 py-2 font-medium text-sm focus:translate-y-0"
    >
      {t("skipToContent")}
    </a>
  );
}
