"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/form/field";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { formatMoney, microsPerMinorUnit, parseAmount, toMajorUnits } from "@/config/money";
import { HIGHEST_CEILING } from "@/config/overage";
import { catalog } from "@/config/plans";
import type { OverageView } from "@/payment";
import { useBilling } from "./use-billing";

/** The account's ceiling on overage, with its form. Absent unless the account can run up overage. */
export function OverageCeiling(): ReactNode {
  const t = useTranslations("billing.ceiling");
  const locale = useLocale();
  const { overage, usage, canManage, setOverageCeiling } = useBilling();
  if (!overage || !Object.values(usage).some((meter) => meter.overage)) return null;

  const { currency } = catalog;
  const { ceiling, ownCeiling, defaultCeiling, costMicros } = overage;
  const money = (amount: number): string => formatMoney(amount, currency, locale);
  const cost = money(Math.round(costMicros / microsPerMinorUnit(currency)));

  async function submit(form: FormData): Promise<Result<OverageView>> {
    const typed = textOf(form, "amount").trim();
    const amount = parseAmount(typed, currency);
    if (typed && (amount === null || amount > HIGHEST_CEILING))
      return { ok: false, error: { code: "invalid_input", message: t("invalid", { most: money(HIGHEST_CEILING) }) } };
    return setOverageCeiling({ amount });
  }

  const form = (
    <FormDialog
      trigger={<Button variant="outline">{t("change")}</Button>}
      title={t("title")}
      description={t("description")}
      confirm={t("save")}
      submit={submit}
    >
      <Field
        label={t("amount", { currency })}
        hint={defaultCeiling === "unlimited" ? t("hintUnlimited") : t("hint", { ceiling: money(defaultCeiling) })}
        name="amount"
        inputMode="decimal"
        autoComplete="off"
        required={false}
        defaultValue={ownCeiling === null ? "" : toMajorUnits(ownCeiling, currency)}
      />
    </FormDialog>
  );
  return (
    <Section
      title={t("title")}
      description={ceiling === "unlimited" ? t("unlimited", { cost }) : t("limited", { cost, ceiling: money(ceiling) })}
      action={canManage && form}
    />
  );
}
