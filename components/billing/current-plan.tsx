"use client";

import { useFormatter, useLocale, useTranslations } from "next-intl";
import { type ReactNode, Suspense, use } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { Skeleton } from "@/components/ui/skeleton";
import { findPrice } from "@/config/catalog";
import { formatMoney } from "@/config/money";
import { uses } from "@/config/uses";
import type { NextCharge, SubscriptionView } from "@/payment";
import { PortalButton } from "./portal-button";
import { subscribedPrice } from "./subscribed-price";
import { SubscriptionActions } from "./subscription-actions";
import { trialDaysLeft } from "./subscription-dates";
import { SubscriptionNotices } from "./subscription-notices";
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

function NextPayment({ pending }: { pending: Promise<NextCharge | null> }): ReactNode {
  const t = useTranslations("billing.current");
  const locale = useLocale();
  const formatDate = useFormatDate();
  const charge = use(pending);
  if (!charge) return null;
  const values = { amount: formatMoney(charge.amount, charge.currency, locale), date: formatDate(charge.date) };
  return <Detail label={t("renews")}>{t(charge.estimated ? "estimatedCharge" : "charge", values)}</Detail>;
}

function SubscriptionDetails({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const t = useTranslations("billing.current");
  const text = useCatalogText();
  const { asOf } = useBilling();
  const days = trialDaysLeft(subscription, asOf);
  return (
    <>
      <Detail label={t("subscription")}>{text.priceName(subscription.priceSlug)}</Detail>
      {subscribedPrice(subscription)?.perSeat && <Detail label={t("seats")}>{subscription.quantity}</Detail>}
      {days !== null && <Detail label={t("trial")}>{t("trialLeft", { days })}</Detail>}
    </>
  );
}

/** `nextCharge` comes from the provider, so it streams in after the rest. */
export function CurrentPlan({
  hasPayments,
  nextCharge,
}: {
  hasPayments: boolean;
  nextCharge: Promise<NextCharge | null>;
}): ReactNode {
  const t = useTranslations("billing");
  const format = useFormatter();
  const text = useCatalogText();
  const { plan, credits, purchases, mustPay, currentSubscription: subscription } = useBilling();
  const forLife = purchases.some((slug) => findPrice(slug)?.plan === plan);

  function summary(): string | null {
    if (subscription) return text.planDescription(plan);
    if (mustPay) return t("current.mustPay");
    if (!uses("subscriptions")) return t(forLife ? "current.owned" : "current.nothingDue");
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
        {(subscription || uses("credits")) && (
          <div className="flex flex-wrap items-center justify-between gap-4 border-t bg-muted/50 px-6 py-4">
            <dl className="flex flex-wrap gap-x-10 gap-y-4">
              {subscription && <SubscriptionDetails subscription={subscription} />}
              {uses("credits") && <Detail label={t("current.credits")}>{format.number(credits.balance)}</Detail>}
              <Suspense fallback={subscription && <Skeleton className="h-10 w-36" />}>
                <NextPayment pending={nextCharge} />
              </Suspense>
            </dl>
            {subscription && <SubscriptionActions subscription={subscription} />}
          </div>
        )}
      </div>
      {subscription && <SubscriptionNotices subscription={subscription} />}
    </section>
  );
}
