"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NameField } from "@/components/auth/fields";
import { type AuthReply, useAuth } from "@/components/auth/use-auth";
import { Form } from "@/components/form/form";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { uses } from "@/config/uses";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";
import type { Role, Team } from "@/lib/workspace";

export function TeamSettings({ team: { id: organizationId, name }, role }: { team: Team; role: Role }): ReactNode {
  const t = useTranslations("team.settings");
  const call = useAuth();
  const dashboard = localePath(useLocale(), "/dashboard");
  const rename = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.organization.update({ organizationId, data: { name: textOf(form, "name") } }));

  const depart = (task: "leave" | "delete"): ReactNode => (
    <FormDialog
      trigger={<Button variant={task === "delete" ? "destructive" : "outline"}>{t(`${task}.button`)}</Button>}
      title={t(`${task}.title`, { name })}
      description={`${task === "delete" && uses("subscriptions") ? `${t("delete.subscription")} ` : ""}${t(`${task}.effect`)}`}
      confirm={t(`${task}.button`)}
      destructive
      submit={() => call<AuthReply>(authClient.organization[task]({ organizationId }), () => dashboard)}
    />
  );
  return (
    <Section
      title={t("title")}
      action={
        <>
          {depart("leave")}
          {role === "owner" && depart("delete")}
        </>
      }
    >
      {role !== "member" && (
        <Form submit={rename} label={t("rename")} done={t("renamed")}>
          <NameField label={t("name")} defaultValue={name} />
        </Form>
      )}
    </Section>
  );
}
