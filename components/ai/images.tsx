"use client";

import Image from "next/image";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { type Result, textOf } from "@/components/form/result";
import { useAction } from "@/components/form/use-action";
import { Section } from "@/components/shell/section";
import { ai } from "@/config/ai";
import { createImageAction } from "@/lib/actions/ai";
import { creditsFor } from "@/lib/ai/cost";
import { IMAGE_PROMPT_CHARACTERS } from "@/lib/ai/limits";

export function Images(): ReactNode {
  const t = useTranslations("ai");
  const run = useAction();
  const { reload, credits } = useBilling();
  const [images, setImages] = useState<{ id: string; prompt: string; url: string }[]>([]);

  async function create(form: FormData): Promise<Result<unknown>> {
    const prompt = textOf(form, "prompt");
    const result = await run(createImageAction({ prompt }));
    if (result.ok) setImages([{ id: crypto.randomUUID(), prompt, url: result.data.url }, ...images]);
    await reload();
    return result;
  }

  return (
    <Section title={t("images.new")} description={t("available", { count: credits.available })}>
      <Form wide submit={create} label={t("images.create", { count: creditsFor(ai.image.micros) })}>
        <Field label={t("images.prompt")} name="prompt" maxLength={IMAGE_PROMPT_CHARACTERS} autoComplete="off" />
      </Form>
      <ul className="grid gap-4 sm:grid-cols-3">
        {images.map(({ id, prompt, url }) => (
          <li key={id} className="grid gap-2">
            <Image src={url} alt={prompt} width={512} height={512} unoptimized className="w-full rounded-lg border" />
            <a href={url} download className="w-fit text-action text-sm">
              {t("images.download")}
            </a>
          </li>
        ))}
      </ul>
    </Section>
  );
}
