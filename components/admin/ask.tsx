"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { type Result, textOf } from "@/components/form/result";
import { useAction } from "@/components/form/use-action";
import { Section } from "@/components/shell/section";
import { askAction } from "@/lib/actions/admin";

export function Ask(): ReactNode {
  const t = useTranslations("admin.ask");
  const run = useAction();
  const [answer, setAnswer] = useState<string>();
  async function ask(form: FormData): Promise<Result<unknown>> {
    const result = await run(askAction({ question: textOf(form, "question") }));
    setAnswer(result.ok ? result.data.answer : undefined);
    return result;
  }
  return (
    <Section title={t("title")}>
      <Form submit={ask} label={t("send")} done={answer}>
        <Field label={t("question")} name="question" placeholder={t("example")} maxLength={500} autoComplete="off" />
      </Form>
    </Section>
  );
}
