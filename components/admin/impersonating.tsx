"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";

export function Impersonating({ email }: { email: string }): ReactNode {
  const t = useTranslations("shell");
  const locale = useLocale();
  async function stop(): Promise<void> {
    const { error } = await authClient.admin.stopImpersonating();
    if (error) await authClient.signOut();
    window.location.assign(localePath(locale, "/admin"));
  }
  return (
    <div
      role="status"
      className="sticky top-16 z-30 flex flex-wrap items-center justify-between gap-3 rounded-xl border border-warning bg-card px-4 py-3 text-sm shadow-sm md:top-4"
    >
      <p className="wrap-anywhere">{t("impersonating", { email })}</p>
      <Button size="sm" variant="outline" onClick={stop}>
        {t("stopImpersonating")}
      </Button>
    </div>
  );
}
