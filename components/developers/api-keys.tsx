"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { NameField } from "@/components/auth/fields";
import { LimitPrompt } from "@/components/billing/limit-prompt";
import { Field } from "@/components/form/field";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { useAction } from "@/components/form/use-action";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Row, Rows, Section } from "@/components/shell/section";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { asLimit } from "@/config/catalog";
import { createApiKeyAction, revokeApiKeyAction } from "@/lib/actions/api-keys";
import type { ApiKey } from "@/lib/api-keys";

export function ApiKeys({ keys, url, perMinute }: { keys: ApiKey[]; url: string; perMinute: number }): ReactNode {
  const t = useTranslations("developers.keys");
  const run = useAction();
  const formatDate = useFormatDate();
  const [created, setCreated] = useState<string | null>(null);

  async function create(form: FormData): Promise<Result<unknown>> {
    const result = await run(createApiKeyAction({ name: textOf(form, "name") }));
    if (result.ok) setCreated(result.data.key);
    return result;
  }

  return (
    <Section
      title={t("title")}
      description={t("description", { perMinute })}
      action={
        <FormDialog
          trigger={<Button>{t("new")}</Button>}
          title={t("new")}
          description={t("nameIt")}
          confirm={t("create")}
          submit={create}
        >
          <NameField />
        </FormDialog>
      }
    >
      {created && (
        <Alert role="status">
          <Field label={t("shownOnce")} value={created} readOnly className="font-mono" />
        </Alert>
      )}
      <Rows empty={t("empty")}>
        {keys.map(({ id, name, lastFour, createdAt }) => (
          <Row key={id} title={name} detail={t("detail", { lastFour, date: formatDate(createdAt) })}>
            <FormDialog
              trigger={t("revoke")}
              title={t("revokeTitle", { name })}
              description={t("revokeEffect")}
              confirm={t("revoke")}
              destructive
              submit={() => run(revokeApiKeyAction({ id }))}
            />
          </Row>
        ))}
      </Rows>
      <LimitPrompt resource={asLimit("api-keys")} used={keys.length} />
      <code className="wrap-anywhere rounded-lg bg-muted p-4 text-xs">{`curl -H "Authorization: Bearer $API_KEY" ${url}`}</code>
    </Section>
  );
}
