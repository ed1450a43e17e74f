"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EmailField, NameField } from "@/components/auth/fields";
import { useAuth } from "@/components/auth/use-auth";
import { useReturnPaths } from "@/components/auth/use-return-paths";
import { Form } from "@/components/form/form";
import { type Result, textOf } from "@/components/form/result";
import { SelectField } from "@/components/form/select-field";
import { Section } from "@/components/shell/section";
import { Badge } from "@/components/ui/badge";
import { type Locale, locales, site } from "@/config/site";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";

export function Profile({ name, language }: { name: string; language: Locale }): ReactNode {
  const t = useTranslations("account.profile");
  const call = useAuth();
  const current = useLocale();
  function submit(form: FormData): Promise<Result<unknown>> {
    const locale = locales.find((known) => known === form.get("locale")) ?? language;
    const saved = authClient.updateUser({ name: textOf(form, "name"), locale });
    return locale === current ? call(saved) : call(saved, () => localePath(locale, "/settings/profile"));
  }
  return (
    <Section title={t("title")} description={t("description")}>
      <Form submit={submit} label={t("save")} done={t("saved")}>
        <NameField defaultValue={name} autoComplete="name" />
        {locales.length > 1 && (
          <SelectField label={t("language")} name="locale" options={site.locales} defaultValue={language} />
        )}
      </Form>
    </Section>
  );
}

export function EmailAddress({ email, verified }: { email: string; verified: boolean }): ReactNode {
  const t = useTranslations("account.email");
  const call = useAuth();
  const { verified: callbackURL } = useReturnPaths("/settings/profile");
  async function submit(form: FormData): Promise<Result<unknown>> {
    const newEmail = textOf(form, "email").trim().toLowerCase();
    if (newEmail === email) return { ok: false, error: { code: "invalid_input", message: t("same") } };
    return call(authClient.changeEmail({ newEmail, callbackURL }));
  }
  return (
    <Section
      title={t("title")}
      description={t("description", { email })}
      action={<Badge variant={verified ? "success" : "warning"}>{t(verified ? "verified" : "unverified")}</Badge>}
    >
      <Form clear submit={submit} label={t("change")} done={t(verified ? "confirmFirst" : "sent")}>
        <EmailField label={t("new")} />
      </Form>
    </Section>
  );
}
