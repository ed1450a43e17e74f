"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { type Result, textOf, toResult } from "@/components/form/result";
import { Label } from "@/components/ui/label";
import { Textarea } from "@/components/ui/textarea";
import { contactAction } from "@/lib/actions/contact";
import { MESSAGE_LENGTH, NAME_LENGTH, TURNSTILE_FIELD } from "@/lib/fields";

export function ContactForm({ children }: { children?: ReactNode }): ReactNode {
  const [t, errors, id] = [useTranslations("contact"), useTranslations("errors"), useId()];
  function submit(form: FormData): Promise<Result<unknown>> {
    const [name, email, message] = [textOf(form, "name"), textOf(form, "email"), textOf(form, "message")];
    return toResult(contactAction({ name, email, message, challenge: textOf(form, TURNSTILE_FIELD) }), errors);
  }
  return (
    <Form wide clear submit={submit} label={t("send")} done={t("sent")}>
      <div className="grid gap-5 sm:grid-cols-2">
        <Field label={t("name")} name="name" autoComplete="name" maxLength={NAME_LENGTH} />
        <Field label={t("email")} name="email" type="email" autoComplete="email" />
      </div>
      <div className="grid gap-2">
        <Label htmlFor={id}>{t("message")}</Label>
        <Textarea id={id} name="message" required aria-describedby={`${id}-hint`} className="min-h-40" />
        <p id={`${id}-hint`} className="text-muted-foreground text-xs">
          {t("limit", { count: MESSAGE_LENGTH })}
        </p>
      </div>
      {children}
    </Form>
  );
}
