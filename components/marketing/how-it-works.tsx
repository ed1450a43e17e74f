import { useMessages, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Section } from "./section";

/** Shows every entry under `landing.howItWorks.steps` in the messages. */
export function HowItWorks(): ReactNode {
  const t = useTranslations("landing.howItWorks");
  const { steps } = useMessages().landing.howItWorks;
  return (
    <Section id="howItWorks" eyebrow={t("eyebrow")} title={t("title")} description={t("description")}>
      <ol className="grid gap-8 md:auto-cols-fr md:grid-flow-col">
        {(Object.keys(steps) as (keyof typeof steps)[]).map((key, index) => (
          <li key={key} className="border-t pt-6">
            <span className="font-medium text-link text-sm tabular-nums">{String(index + 1).padStart(2, "0")}</span>
            <h3 className="mt-3 font-medium">{t(`steps.${key}.title`)}</h3>
            <p className="mt-2 text-muted-foreground text-sm leading-relaxed">{t(`steps.${key}.description`)}</p>
          </li>
        ))}
      </ol>
    </Section>
  );
}
