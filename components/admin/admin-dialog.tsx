"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { Field } from "@/components/form/field";
import { FormDialog } from "@/components/form/form-dialog";
import type { Failure, Result } from "@/components/form/result";
import { SelectField } from "@/components/form/select-field";
import { useAction } from "@/components/form/use-action";
import { Button } from "@/components/ui/button";
import { uses } from "@/config/uses";
import type { AdminResult } from "@/lib/admin/audit";
import type { ConfigTranslator } from "@/lib/i18n/config-text";

/** A key under `admin.fields`, with `?` after it if it may stay blank. Or a choice, from values to their labels. */
export type FieldSpec = string | [name: string, options: Record<string, string>];

interface Props {
  /** A key under `admin.actions`. */
  name: string;
  action: (input: never) => Promise<{ data?: AdminResult; serverError?: Failure }>;
  input?: object;
  fields?: FieldSpec[];
  /** For the words of the dialog. */
  values?: Record<string, string>;
  prominent?: boolean;
  destructive?: boolean;
}

/** Asks, runs one of the admin's actions, and shows a secret that it returns. */
export function AdminDialog({ name, action, input, fields = [], values, prominent, destructive }: Props): ReactNode {
  const t = useTranslations("admin") as ConfigTranslator;
  const run = useAction();
  const [notice, setNotice] = useState<string>();
  // The same until it has worked, so that trying again after a timeout does it once.
  const key = useRef<string>(undefined);

  async function submit(form: FormData): Promise<Result<AdminResult>> {
    key.current ??= crypto.randomUUID();
    const result = await run(action({ ...input, ...Object.fromEntries(form), key: key.current } as never));
    if (!result.ok) return result;
    key.current = undefined;
    setNotice(result.data.notice);
    if (result.data.url) window.location.assign(result.data.url);
    return result;
  }

  const label = t(`actions.${name}.label`);
  const caveat = uses("subscriptions") && t.has(`actions.${name}.subscription`) && t(`actions.${name}.subscription`);
  const effect = [t(`actions.${name}.effect`, values), caveat].filter(Boolean).join(" ");
  const close = async (): Promise<Result<null>> => ({ ok: true, data: null });
  return (
    <>
      <FormDialog
        trigger={
          prominent ? (
            <Button variant="outline" size="sm">
              {label}
            </Button>
          ) : (
            label
          )
        }
        title={label}
        description={effect}
        confirm={label}
        destructive={destructive}
        submit={submit}
      >
        {fields.map((field) => {
          if (typeof field !== "string")
            return <SelectField key={field[0]} name={field[0]} label={t(`fields.${field[0]}`)} options={field[1]} />;
          const own = field.replace("?", "");
          return (
            <Field
              key={own}
              name={own}
              label={t(`fields.${own}`)}
              required={own === field}
              maxLength={500}
              autoComplete="off"
            />
          );
        })}
      </FormDialog>
      {notice && (
        <FormDialog
          title={t("secret.title")}
          description={t("secret.once")}
          confirm={t("secret.done")}
          submit={close}
          onClose={() => setNotice(undefined)}
        >
          <Field label={t("secret.title")} value={notice} readOnly className="font-mono" />
        </FormDialog>
      )}
    </>
  );
}
