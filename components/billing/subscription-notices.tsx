"use client";

import { CalendarClock, CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Alert, AlertDescription } from "@/components/ui/alert";
import type { SubscriptionView } from "@/payment";
import { useBilling } from "./use-billing";

function Scheduled({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <Alert role="status">
      <CalendarClock />
      <AlertDescription>
        {text}
        {children}
      </AlertDescription>
    </Alert>
  );
}

/** What is about to happen to the subscription, each with its undo. */
export function SubscriptionNotices({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const t = useTranslations("billing.notices");
  const text = useCatalogText();
  const formatDate = useFormatDate();
  const { undoAdjustment, uncancelSubscription, resumeSubscription } = useBilling();
  const { pendingChange: change, cancelAt, pauseAt, status, revokedBy, capabilities } = subscription;
  return (
    <>
      {revokedBy && (
        <Alert variant="destructive">
          <CircleAlert />
          <AlertDescription>{t(`revoked.${revokedBy}`)}</AlertDescription>
        </Alert>
      )}
      {change && (
        <Scheduled
          text={t("change", {
            price:
              change.priceSlug === subscription.priceSlug
                ? text.limitPhrase("seats", change.quantity)
                : text.priceName(change.priceSlug),
            date: formatDate(change.effectiveAt),
          })}
        >
          <ActionButton size="sm" action={undoAdjustment}>
            {t("undoChange")}
          </ActionButton>
        </Scheduled>
      )}
      {cancelAt && (
        <Scheduled text={t("cancellation", { date: formatDate(cancelAt) })}>
          {capabilities.includes("uncancel") && (
            <ActionButton size="sm" action={uncancelSubscription}>
              {t("keep")}
            </ActionButton>
          )}
        </Scheduled>
      )}
      {pauseAt && status === "active" && (
        <Scheduled text={t("pause", { date: formatDate(pauseAt) })}>
          <ActionButton size="sm" action={resumeSubscription}>
            {t("undoPause")}
          </ActionButton>
        </Scheduled>
      )}
    </>
  );
}
