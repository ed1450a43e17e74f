"use client";

import { Download } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordField } from "@/components/auth/fields";
import { useAuth } from "@/components/auth/use-auth";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { uses } from "@/config/uses";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";

export function Leaving({ hasPassword }: { hasPassword: boolean }): ReactNode {
  const t = useTranslations("account");
  const call = useAuth();
  const home = localePath(useLocale(), "/");
  const submit = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.deleteUser(hasPassword ? { password: textOf(form, "password") } : {}), () => home);
  return (
    <>
      <Section
        title={t("export.title")}
        description={t("export.description")}
        action={
          <Button asChild variant="outline">
            <a href="/api/export/account" download>
              <Download />
              {t("export.button")}
            </a>
          </Button>
        }
      />
      <Section
        title={t("delete.title")}
        description={t("delete.description")}
        action={
          <FormDialog
            trigger={<Button variant="destructive">{t("delete.title")}</Button>}
            title={t("delete.question")}
            description={`${uses("subscriptions") ? `${t("delete.subscription")} ` : ""}${t("delete.effect")}`}
            confirm={t("delete.confirm")}
            destructive
            submit={submit}
          >
            {hasPassword && <PasswordField />}
          </FormDialog>
        }
      />
    </>
  );
}
