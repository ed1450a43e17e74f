"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { UpgradePrompt } from "@/components/billing/upgrade-prompt";
import { useBilling } from "@/components/billing/use-billing";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Section } from "@/components/shell/section";
import type { MeterSlug } from "@/config/catalog";
import { formatMoney, microsPerMinorUnit } from "@/config/money";
import { catalog } from "@/config/plans";

export function Usage({ meter }: { meter: MeterSlug }): ReactNode {
  const t = useTranslations("billing.usage");
  const locale = useLocale();
  const text = useCatalogText();
  const formatDate = useFormatDate();
  const { used, included, remaining, overage, costMicros, projectedCostMicros, resetsAt } =
    useBilling().checkUsageBalance(meter);
  const money = (micros: number): string =>
    formatMoney(Math.round(micros / microsPerMinorUnit(catalog.currency)), catalog.currency, locale);
  const share = included === "unlimited" ? 0 : Math.min(1, used / (included || 1));
  return (
    <Section
      title={text.meterName(meter)}
      description={t("used", { used, included: text.limitValue(included), date: formatDate(resetsAt) })}
    >
      <div className="h-2 overflow-hidden rounded-full bg-muted">
        <div className="h-full bg-link" style={{ width: `${share * 100}%` }} />
      </div>
      <p className="text-muted-foreground text-sm">
        {overage ? t("overage", { price: text.overage(overage) }) : t("stops")}
      </p>
      {(overage || costMicros > 0) && (
        <p className="font-medium text-sm">
          {t("cost", { cost: money(costMicros), projected: money(projectedCostMicros) })}
        </p>
      )}
      {remaining === 0 && !overage && <UpgradePrompt need={{ kind: "usage", meter }} />}
    </Section>
  );
}
