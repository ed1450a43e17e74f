import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Section } from "@/components/shell/section";
import { Chart } from "@/components/ui/chart";
import { formatMoney } from "@/config/money";
import { uses } from "@/config/uses";
import type { Figures, Overview } from "@/payment";

export function CurrencyOverview({
  figures,
  trials,
}: {
  figures: Figures;
  trials: Overview["trials"] | null;
}): ReactNode {
  const t = useTranslations("admin.figures");
  const [locale, format] = [useLocale(), useFormatter()];
  const { currency, mrr, movements, subscribers, churn, revenue, sales, recovered, days } = figures;
  const money = (amount: number): string => formatMoney(amount, currency, locale);
  const share = (part: number, whole: number): string =>
    whole ? format.number(part / whole, { style: "percent", maximumFractionDigits: 1 }) : "–";
  const recurring = uses("subscriptions");
  const tiles = [
    recurring && [t("mrr"), money(mrr), t("beforeTax")],
    [t("revenue"), money(revenue), t("sales", { count: sales })],
    recurring && [t("subscribers"), format.number(subscribers), t("payingIn", { currency })],
    recurring && [t("churn"), share(churn.lost, churn.of), t("partOf", { part: churn.lost, whole: churn.of })],
    trials &&
      uses("trials") && [
        t("trials"),
        share(trials.converted, trials.of),
        t("partOf", { part: trials.converted, whole: trials.of }),
      ],
    recurring && [t("recovered"), money(recovered.amount), t("sales", { count: recovered.count })],
  ].filter((tile) => Array.isArray(tile));
  const points = (key: "mrr" | "revenue"): { date: string; value: number }[] =>
    days.map((day) => ({ date: day.date, value: day[key] }));
  return (
    <div className="grid grid-cols-1 gap-4">
      <dl className="grid grid-cols-2 gap-4 lg:grid-cols-3">
        {tiles.map(([label, value, note]) => (
          <div key={label} className="rounded-xl border bg-card p-5">
            <dt className="text-muted-foreground text-sm">{label}</dt>
            <dd className="wrap-anywhere mt-2 font-semibold text-xl tabular-nums tracking-tight sm:text-2xl">
              {value}
            </dd>
            <dd className="mt-1 text-muted-foreground text-xs">{note}</dd>
          </div>
        ))}
      </dl>
      <div className={`grid grid-cols-1 gap-4 ${recurring ? "lg:grid-cols-2" : ""}`}>
        {recurring && (
          <Section title={t("mrrIn", { currency })}>
            <Chart label={t("mrr")} shape="area" currency={currency} points={points("mrr")} />
            <dl className="grid grid-cols-2 gap-3 text-sm sm:grid-cols-4">
              {(["new", "expansion", "contraction", "churned"] as const).map((kind, index) => (
                <div key={kind}>
                  <dt className="text-muted-foreground text-xs">{t(`movements.${kind}`)}</dt>
                  <dd className="font-medium tabular-nums">
                    {money(index < 2 ? movements[kind] : 0 - movements[kind])}
                  </dd>
                </div>
              ))}
            </dl>
          </Section>
        )}
        <Section title={t("revenueIn", { currency })}>
          <Chart label={t("revenue")} shape="bars" currency={currency} points={points("revenue")} />
          <p className="text-muted-foreground text-xs">{t("net")}</p>
        </Section>
      </div>
    </div>
  );
}
