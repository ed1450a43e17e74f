import { Download, LayoutDashboard, MonitorSmartphone, ReceiptText, ShieldCheck, Zap } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Section } from "./section";

const features = [
  { key: "overview", Icon: LayoutDashboard },
  { key: "upgrades", Icon: Zap },
  { key: "data", Icon: Download },
  { key: "invoices", Icon: ReceiptText },
  { key: "security", Icon: ShieldCheck },
  { key: "anywhere", Icon: MonitorSmartphone },
] as const;

export function Features(): ReactNode {
  const t = useTranslations("landing.features");
  return (
    <Section id="features" eyebrow={t("eyebrow")} title={t("title")} description={t("description")}>
      <ul className="grid gap-px overflow-hidden rounded-xl border bg-border sm:grid-cols-2 lg:grid-cols-3">
        {features.map(({ key, Icon }) => (
          <li key={key} className="bg-card p-6 sm:p-8">
            <Icon className="size-5 text-link" />
            <h3 className="mt-4 font-medium">{t(`items.${key}.title`)}</h3>
            <p className="mt-2 text-muted-foreground text-sm leading-relaxed">{t(`items.${key}.description`)}</p>
          </li>
        ))}
      </ul>
    </Section>
  );
}
