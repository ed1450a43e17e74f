"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NameField } from "@/components/auth/fields";
import { useAuth } from "@/components/auth/use-auth";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Row, Rows, Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import type { Security } from "@/lib/account/security";
import { authClient } from "@/lib/auth-client";

export function Passkeys({ passkeys }: Pick<Security, "passkeys">): ReactNode {
  const t = useTranslations("account.passkeys");
  const call = useAuth();
  const formatDate = useFormatDate();
  const add = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.passkey.addPasskey({ name: textOf(form, "name") }));
  return (
    <Section
      title={t("title")}
      description={t("description")}
      action={
        <FormDialog
          trigger={<Button variant="outline">{t("add")}</Button>}
          title={t("add")}
          description={t("nameIt")}
          confirm={t("continue")}
          submit={add}
        >
          <NameField />
        </FormDialog>
      }
    >
      <Rows empty={t("empty")}>
        {passkeys.map(({ id, name, createdAt }) => (
          <Row key={id} title={name ?? t("unnamed")} detail={t("added", { date: formatDate(createdAt) })}>
            <FormDialog
              trigger={t("remove")}
              title={t("removeTitle")}
              description={t("removeEffect")}
              confirm={t("remove")}
              destructive
              submit={() => call(authClient.passkey.deletePasskey({ id }))}
            />
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
