import { Plus } from "lucide-react";
import { useMessages, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { site } from "@/config/site";
import { sells, type Topic } from "@/config/uses";
import { Section } from "./section";

/** Questions that arise only for some catalogs. */
const TOPICS: Readonly<Record<string, readonly Topic[]>> = {
  free: ["freePlan"],
  cancel: ["subscriptions"],
  failed: ["subscriptions"],
  yearly: ["yearly", "monthlyCredits"],
};

/** Shows the entries under `landing.faq.items` in the messages. */
export function Faq(): ReactNode {
  const t = useTranslations("landing.faq");
  const { items } = useMessages().landing.faq;
  const values = { name: site.name, days: site.billing.graceDays };
  const description = t.rich("description", {
    email: site.supportEmail,
    link: (text) => (
      <a href={`mailto:${site.supportEmail}`} className="text-action">
        {text}
      </a>
    ),
  });

  return (
    <Section id="faq" eyebrow={t("eyebrow")} title={t("title")} description={description}>
      <div className="mx-auto max-w-2xl divide-y border-y">
        {(Object.keys(items) as (keyof typeof items)[])
          .filter((key) => TOPICS[key]?.every(sells) ?? true)
          .map((key) => (
            <details key={key} className="group">
              <summary className="flex list-none items-center justify-between gap-4 rounded-sm py-5 font-medium [&::-webkit-details-marker]:hidden">
                {t(`items.${key}.question`, values)}
                <Plus className="size-4 shrink-0 text-muted-foreground transition-transform group-open:rotate-45" />
              </summary>
              <p className="pr-8 pb-5 text-muted-foreground leading-relaxed">{t(`items.${key}.answer`, values)}</p>
            </details>
          ))}
      </div>
    </Section>
  );
}
