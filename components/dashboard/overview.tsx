import { Coins, Gauge, Layers, type LucideIcon } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { isWorthShowing } from "@/components/pricing/offers";
import { uses } from "@/config/uses";
import type { BillingState } from "@/payment";

function Stat({
  icon: Icon,
  label,
  value,
  hint,
}: {
  icon: LucideIcon;
  label: string;
  value: string;
  hint: string;
}): ReactNode {
  return (
    <div className="rounded-xl border bg-card px-6 py-5 shadow-xs">
      <dt className="flex items-center justify-between gap-2 text-muted-foreground text-sm">
        {label}
        <Icon className="size-4" />
      </dt>
      <dd className="mt-2 font-semibold text-2xl tracking-tight">{value}</dd>
      <dd className="mt-1 text-muted-foreground text-xs">{hint}</dd>
    </div>
  );
}

export function Overview({
  plan,
  credits,
  limits,
}: Pick<BillingState, "plan" | "limits"> & { credits: number }): ReactNode {
  const t = useTranslations("dashboard");
  const format = useFormatter();
  const text = useCatalogText();
  return (
    <dl className="grid gap-4 sm:grid-cols-[repeat(auto-fit,minmax(10rem,1fr))]">
      <Stat icon={Layers} label={t("plan")} value={text.planName(plan)} hint={t("planHint")} />
      {uses("credits") && (
        <Stat icon={Coins} label={t("credits")} value={format.number(credits)} hint={t("creditsHint")} />
      )}
      {Object.entries(limits)
        .filter(isWorthShowing)
        .map(([limit, value]) => (
          <Stat
            key={limit}
            icon={Gauge}
            label={text.limitName(limit)}
            value={text.limitValue(value)}
            hint={t("limitHint")}
          />
        ))}
    </dl>
  );
}
