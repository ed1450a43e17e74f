"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NewPasswordField, PasswordField } from "@/components/auth/fields";
import { useAuth } from "@/components/auth/use-auth";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";

export function Password({ email, hasPassword }: { email: string; hasPassword: boolean }): ReactNode {
  const t = useTranslations("account.password");
  const call = useAuth();
  const redirectTo = localePath(useLocale(), "/reset-password");
  function change(form: FormData): Promise<Result<unknown>> {
    const passwords = { currentPassword: textOf(form, "password"), newPassword: textOf(form, "newPassword") };
    return call(authClient.changePassword({ ...passwords, revokeOtherSessions: true }));
  }
  return (
    <Section title={t("title")} description={t(hasPassword ? "description" : "none")}>
      {hasPassword ? (
        <Form clear submit={change} label={t("change")} done={t("changed")}>
          <PasswordField label={t("current")} />
          <NewPasswordField />
        </Form>
      ) : (
        <ActionButton done={t("sent")} action={() => call(authClient.requestPasswordReset({ email, redirectTo }))}>
          {t("set")}
        </ActionButton>
      )}
    </Section>
  );
}
