"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { OfferRows } from "@/components/pricing/offer-rows";
import { Row, Rows, Section } from "@/components/shell/section";
import { Link } from "@/components/site/link";
import { Chart } from "@/components/ui/chart";
import { listPrices } from "@/config/catalog";
import type { ConfigTranslator } from "@/lib/i18n/config-text";
import type { CreditHistory } from "@/payment";

export function Credits({ history: { days, entries, expiring, next } }: { history: CreditHistory }): ReactNode {
  const t = useTranslations("credits");
  const reasons = useTranslations("credits.reasons") as ConfigTranslator;
  const format = useFormatter();
  const formatDate = useFormatDate();
  const { credits, canManage } = useBilling();
  const packs = listPrices().filter((price) => price.type === "one-time" && price.credits);
  const notes = [
    credits.balance < 0 && t("debt"),
    credits.reserved > 0 && t("reserved", { count: credits.reserved }),
    expiring && t("expiring", { count: expiring.amount, date: formatDate(expiring.date) }),
  ];
  return (
    <div className="grid grid-cols-1 gap-4">
      <Section title={t("balance")} description={notes.filter(Boolean).join(" ") || t("lastDays")}>
        <p className="font-semibold text-3xl tracking-tight">{format.number(credits.balance)}</p>
        <Chart label={t("balance")} shape="area" points={days.map(({ date, balance }) => ({ date, value: balance }))} />
      </Section>
      {canManage && packs.length > 0 && (
        <Section title={t("topUp")}>
          <OfferRows prices={packs} />
        </Section>
      )}
      <Section title={t("history")}>
        <Rows empty={t("empty")}>
          {entries.map(({ id, kind, amount, reason, date }) => (
            <Row
              key={id}
              title={!reason ? t(`kinds.${kind}`) : reasons.has(reason) ? reasons(reason) : reason}
              detail={formatDate(date)}
            >
              <span className={`font-medium tabular-nums ${amount > 0 ? "text-success" : ""}`}>
                {format.number(amount, { signDisplay: "always" })}
              </span>
            </Row>
          ))}
        </Rows>
        {next && (
          <Link href={`/credits?before=${next}`} className="w-fit text-action text-sm">
            {t("older")}
          </Link>
        )}
      </Section>
    </div>
  );
}
