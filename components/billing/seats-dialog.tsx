"use client";

import { useRouter } from "next/navigation";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/form/field";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { localePath } from "@/lib/i18n/locale-path";
import { subscribedPrice } from "./subscribed-price";
import { useBilling } from "./use-billing";

/** Asks for a number of seats, and leads on to the dialog that prices it. Absent unless the plan is per seat. */
export function SeatsDialog({ trigger }: { trigger?: (label: string) => ReactNode }): ReactNode {
  const t = useTranslations("billing.seats");
  const locale = useLocale();
  const router = useRouter();
  const { currentSubscription: subscription, canManage } = useBilling();
  const running = subscription?.status === "active" || subscription?.status === "trialing";
  if (!canManage || !running || !subscribedPrice(subscription)?.perSeat || !subscription.capabilities.includes("seats"))
    return null;

  const submit = async (form: FormData): Promise<Result<null>> => {
    const query = new URLSearchParams({ change: subscription.priceSlug, seats: textOf(form, "seats") });
    router.push(localePath(locale, `/settings/billing?${query}`));
    return { ok: true, data: null };
  };
  return (
    <FormDialog
      trigger={trigger?.(t("title")) ?? t("title")}
      title={t("title")}
      description={t("description")}
      confirm={t("review")}
      submit={submit}
    >
      <Field label={t("count")} name="seats" type="number" min={1} step={1} defaultValue={subscription.quantity} />
    </FormDialog>
  );
}
