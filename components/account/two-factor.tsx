"use client";

import { useTranslations } from "next-intl";
import { QRCodeSVG } from "qrcode.react";
import { type ReactNode, useState } from "react";
import { PasswordField } from "@/components/auth/fields";
import { type AuthReply, useAuth } from "@/components/auth/use-auth";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { authClient } from "@/lib/auth-client";

const TASKS = {
  enable: (password: string): Promise<AuthReply> => authClient.twoFactor.enable({ password }),
  generateBackupCodes: (password: string): Promise<AuthReply> => authClient.twoFactor.generateBackupCodes({ password }),
  disable: (password: string): Promise<AuthReply> => authClient.twoFactor.disable({ password }),
};

function Scan({ uri }: { uri: string }): ReactNode {
  const t = useTranslations("account.twoFactor");
  const call = useAuth();
  const submit = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.twoFactor.verifyTotp({ code: textOf(form, "code").replace(/\s/g, "") }));
  return (
    <Form submit={submit} label={t("finish")}>
      <p className="text-sm">{t("scan")}</p>
      <QRCodeSVG value={uri} size={176} marginSize={3} title={t("qr")} className="rounded-lg border" />
      <Field label={t("key")} value={new URL(uri).searchParams.get("secret") ?? ""} readOnly className="font-mono" />
      <Field label={t("code")} name="code" inputMode="numeric" autoComplete="one-time-code" />
    </Form>
  );
}

function BackupCodes({ codes }: { codes: string[] }): ReactNode {
  const t = useTranslations("account.twoFactor");
  return (
    <Alert role="status">
      {t("keepCodes")}
      <ul aria-label={t("codes")} className="mt-2 grid w-fit grid-cols-2 gap-x-8 gap-y-1 font-mono">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
    </Alert>
  );
}

export function TwoFactor({ enabled, hasPassword }: { enabled: boolean; hasPassword: boolean }): ReactNode {
  const t = useTranslations("account.twoFactor");
  const call = useAuth();
  const [secrets, setSecrets] = useState<{ totpURI?: string; backupCodes?: string[] }>({});

  function withPassword(task: keyof typeof TASKS): ReactNode {
    async function submit(form: FormData): Promise<Result<unknown>> {
      const result = await call(TASKS[task](textOf(form, "password")));
      if (result.ok) setSecrets(result.data);
      return result;
    }
    return (
      <FormDialog
        key={task}
        trigger={<Button variant="outline">{t(task)}</Button>}
        title={t(task)}
        description={t("confirmPassword")}
        confirm={t("continue")}
        submit={submit}
      >
        <PasswordField />
      </FormDialog>
    );
  }

  const tasks = enabled ? (["generateBackupCodes", "disable"] as const) : (["enable"] as const);
  return (
    <Section
      title={t("title")}
      description={t(enabled ? "on" : hasPassword ? "off" : "needsPassword")}
      action={hasPassword && tasks.map(withPassword)}
    >
      {enabled
        ? secrets.backupCodes && <BackupCodes codes={secrets.backupCodes} />
        : secrets.totpURI && <Scan uri={secrets.totpURI} />}
    </Section>
  );
}
