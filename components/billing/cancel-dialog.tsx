"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/form/form-dialog";
import type { Result } from "@/components/form/result";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Input } from "@/components/ui/input";
import { Label } from "@/components/ui/label";
import { Textarea } from "@/components/ui/textarea";
import type { SubscriptionView } from "@/payment";
import { useBilling } from "./use-billing";

const CHOICES = [
  { when: "period_end", needs: "cancel" },
  { when: "date", needs: "cancelOnDate" },
  { when: "now", needs: "cancelNow" },
] as const;

export function CancelDialog({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const t = useTranslations("billing.cancel");
  const formatDate = useFormatDate();
  const { cancelSubscription, asOf } = useBilling();
  const [chosen, choose] = useState<(typeof CHOICES)[number]["when"]>("period_end");
  const running = subscription.status === "active" || subscription.status === "trialing";
  const date = formatDate(subscription.currentPeriodEnd ?? asOf);

  function submit(form: FormData): Promise<Result<unknown>> {
    // Through the end of that day, where the customer is.
    const when = chosen === "date" ? new Date(`${form.get("date")}T23:59:59`).toJSON() : chosen;
    return cancelSubscription({ when, reason: String(form.get("reason")) });
  }

  return (
    <FormDialog
      trigger={t("open")}
      title={t("title")}
      description={t(`effect.${running ? chosen : "overdue"}`, { date })}
      confirm={t("confirm")}
      destructive
      submit={submit}
    >
      {running && (
        <fieldset className="grid gap-2.5 text-sm">
          <legend className="sr-only">{t("when")}</legend>
          {CHOICES.filter(({ needs }) => subscription.capabilities.includes(needs)).map(({ when }) => (
            <label key={when} className="flex items-center gap-2.5">
              <input
                type="radio"
                name="when"
                className="size-4 accent-primary"
                checked={chosen === when}
                onChange={() => choose(when)}
              />
              {t(`choices.${when}`)}
            </label>
          ))}
          {chosen === "date" && (
            <Input type="date" name="date" aria-label={t("lastDay")} min={asOf.slice(0, 10)} required />
          )}
        </fieldset>
      )}
      <div className="grid gap-2">
        <Label htmlFor="reason">{t("reason")}</Label>
        <Textarea id="reason" name="reason" maxLength={500} />
      </div>
    </FormDialog>
  );
}
