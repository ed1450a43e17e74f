import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Row, Rows, Section } from "@/components/shell/section";
import { formatMoney } from "@/config/money";
import type { Statement } from "@/lib/affiliates/earnings";

export function Earnings({
  statement: { referred, balances, commissions, payouts },
}: {
  statement: Statement;
}): ReactNode {
  const [t, locale, format] = [useTranslations("affiliates"), useLocale(), useFormatter()];
  const day = (date: string | Date): string => format.dateTime(new Date(date), { dateStyle: "medium" });
  return (
    <>
      <Section title={t("commissions")} description={t("referred", { count: referred })}>
        {balances.map((balance) => (
          <dl key={balance.currency} className="grid gap-4 sm:grid-cols-3">
            {(["earned", "paid", "due"] as const).map((name) => (
              <div key={name}>
                <dt className="text-muted-foreground text-sm">{t(`balance.${name}`)}</dt>
                <dd className="font-semibold text-2xl tabular-nums tracking-tight">
                  {formatMoney(balance[name], balance.currency, locale)}
                </dd>
              </div>
            ))}
          </dl>
        ))}
        <Rows empty={t("noCommissions")}>
          {commissions.map(({ id, date, amount, reversed, currency }) => (
            <Row
              key={id}
              title={day(date)}
              detail={reversed > 0 && t("reversed", { amount: formatMoney(reversed, currency, locale) })}
            >
              {formatMoney(amount, currency, locale)}
            </Row>
          ))}
        </Rows>
      </Section>
      <Section title={t("payouts")}>
        <Rows empty={t("noPayouts")}>
          {payouts.map(({ id, createdAt, amount, currency }) => (
            <Row key={id} title={day(createdAt)}>
              {formatMoney(amount, currency, locale)}
            </Row>
          ))}
        </Rows>
      </Section>
    </>
  );
}
