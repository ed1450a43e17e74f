import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/shell/page-header";
import { SettingsNav } from "@/components/shell/settings-nav";

export default function SettingsLayout({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("settings");
  return (
    <>
      <div className="grid gap-3">
        <PageHeader title={t("title")} />
        <SettingsNav />
      </div>
      {children}
    </>
  );
}
