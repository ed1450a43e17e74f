"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { getPlan } from "@/config/catalog";
import type { SubscriptionView } from "@/payment";
import { PortalButton } from "./portal-button";
import { nextDate, trialDaysLeft } from "./subscription-dates";
import { useBilling } from "./use-billing";

const statusVariants: Record<SubscriptionView["status"], BadgeVariant> = {
  trialing: "default",
  active: "success",
  past_due: "destructive",
  unpaid: "destructive",
  paused: "warning",
  incomplete: "warning",
  incomplete_expired: "secondary",
  canceled: "secondary",
};

function Detail({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="text-muted-foreground text-xs">{label}</dt>
      <dd className="mt-1 font-medium text-sm">{children}</dd>
    </div>
  );
}

function SubscriptionDetails({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const t = useTranslations("billing.current");
  const text = useCatalogText();
  const formatDate = useFormatDate();
  const { asOf, getPrice } = useBilling();
  const { plan } = getPrice(subscription.priceSlug);
  const next = nextDate(subscription);
  const days = trialDaysLeft(subscription, asOf);
  return (
    <>
      <Detail label={t("subscription")}>{text.priceName(subscription.priceSlug)}</Detail>
      {plan && getPlan(plan).perSeat && <Detail label={t("seats")}>{subscription.quantity}</Detail>}
      {days !== null && <Detail label={t("trial")}>{t("trialLeft", { days })}</Detail>}
      {next && <Detail label={t(next.kind)}>{formatDate(next.date)}</Detail>}
    </>
  );
}

export function CurrentPlan({ hasPayments }: { hasPayments: boolean }): ReactNode {
  const t = useTranslations("billing");
  const format = useFormatter();
  const text = useCatalogText();
  const { plan, credits, purchases, currentSubscription: subscription, getPrice } = useBilling();
  const forLife = purchases.some((slug) => getPrice(slug).plan === plan);

  function summary(): string | null {
    if (subscription) return text.planDescription(plan);
    return t(forLife ? "current.lifetime" : "current.free");
  }

  return (
    <section aria-labelledby="current-plan" className="grid gap-4">
      <h2 id="current-plan" className="font-semibold">
        {t("current.title")}
      </h2>
      <div className="overflow-hidden rounded-xl border bg-card shadow-xs">
        <div className="flex flex-wrap items-start justify-between gap-4 p-6">
          <div>
            <div className="flex flex-wrap items-center gap-2.5">
              <p className="font-semibold text-2xl tracking-tight">{text.planName(plan)}</p>
              {subscription && (
                <Badge variant={statusVariants[subscription.status]}>{t(`status.${subscription.status}`)}</Badge>
              )}
              {subscription?.cancelAtPeriodEnd && <Badge variant="warning">{t("current.ending")}</Badge>}
            </div>
            <p className="mt-1 text-muted-foreground text-sm">{summary()}</p>
          </div>
          {(subscription || hasPayments) && <PortalButton>{t("portal")}</PortalButton>}
        </div>
        <dl className="flex flex-wrap gap-x-14 gap-y-4 border-t bg-muted/50 px-6 py-4">
          {subscription && <SubscriptionDetails subscription={subscription} />}
          <Detail label={t("current.credits")}>{format.number(credits.balance)}</Detail>
        </dl>
      </div>
    </section>
  );
}
