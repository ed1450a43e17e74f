"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/form/form-dialog";
import { Button } from "@/components/ui/button";
import { formatMoney } from "@/config/money";
import { uses } from "@/config/uses";
import type { SubscriptionView } from "@/payment";
import { CancelDialog } from "./cancel-dialog";
import { PortalButton } from "./portal-button";
import { SeatsDialog } from "./seats-dialog";
import { useBilling } from "./use-billing";

/** What the provider cannot do is left out. The portal remains for that. */
export function SubscriptionActions({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const t = useTranslations("billing");
  const locale = useLocale();
  const { pauseSubscription, resumeSubscription, getPrice } = useBilling();
  const { status, capabilities, cancelAt, pauseAt, priceSlug, quantity } = subscription;
  const { amount, currency } = subscription.oldPrice ?? getPrice(priceSlug);
  const canPause = capabilities.includes("pause");

  return (
    <div className="-mr-3 flex flex-wrap items-center gap-1 max-sm:-ml-3">
      {capabilities.includes("store") && <PortalButton>{t("manageInStore")}</PortalButton>}
      <SeatsDialog />
      {canPause && status === "paused" && (
        <FormDialog
          trigger={<Button size="sm">{t("resume.open")}</Button>}
          title={t("resume.title")}
          description={t("resume.effect", { amount: formatMoney(amount * quantity, currency, locale) })}
          confirm={t("resume.confirm")}
          submit={resumeSubscription}
        />
      )}
      {canPause && status === "active" && !cancelAt && !pauseAt && (
        <FormDialog
          trigger={t("pause.open")}
          title={t("pause.title")}
          description={t(uses("freePlan") ? "pause.effect" : "pause.effectWithoutFreePlan")}
          confirm={t("pause.confirm")}
          submit={pauseSubscription}
        />
      )}
      {capabilities.includes("cancel") && !cancelAt && <CancelDialog subscription={subscription} />}
    </div>
  );
}
