import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { getPlan, type Plan, type Price, type PriceSlug } from "@/config/catalog";
import { formatMoney } from "@/config/money";
import { catalog } from "@/config/plans";
import type { BillingState } from "@/payment";
import { checkoutPath } from "./offers";

export type Buyer = Pick<BillingState, "plan" | "trialAvailable"> & {
  /** Of the subscription, if there is one to change. */
  priceSlug?: PriceSlug | undefined;
};

interface PlanOfferProps {
  plan: Plan;
  /** The free plan has none. */
  price?: Price;
  buyer?: Buyer;
}

export function PlanOffer({ plan, price, buyer }: PlanOfferProps): ReactNode {
  const t = useTranslations("pricing");
  const locale = useLocale();
  const text = useCatalogText();
  const money = (amount: number): string => formatMoney(amount, catalog.currency, locale);
  const subscription = price?.type === "subscription" ? price : null;

  function terms(): string {
    if (!price) return t("noCard");
    if (!subscription) return t("oneTime.forLife");
    return t(`billed.${subscription.interval}`, { amount: money(Math.round(price.amount / 12)) });
  }

  function action(): string {
    if (!price) return t("startFree");
    if (subscription && plan.trialDays && buyer?.trialAvailable !== false)
      return t("startTrial", { days: plan.trialDays });
    return t("choose", { plan: text.planName(plan.slug) });
  }

  return (
    <div className="flex flex-col">
      <p className="flex flex-wrap items-baseline gap-x-1.5">
        <span className="font-semibold text-4xl tracking-tight">{money(price?.amount ?? 0)}</span>
        {subscription && (
          <span className="text-muted-foreground text-sm">
            {t(`${plan.perSeat ? "perSeat" : "per"}.${subscription.interval}`)}
          </span>
        )}
      </p>
      <p className="mt-1.5 mb-6 grow text-muted-foreground text-xs">{terms()}</p>
      {buyer?.priceSlug && subscription && buyer.priceSlug !== subscription.slug ? (
        <Button asChild variant="outline">
          <Link href={`/settings/billing?change=${subscription.slug}`} prefetch={false} scroll={false} replace>
            {t("switchTo", { price: text.priceName(subscription.slug) })}
          </Link>
        </Button>
      ) : buyer && getPlan(buyer.plan).tier >= plan.tier ? (
        <Button variant="secondary" disabled>
          {t(buyer.plan === plan.slug ? "current" : "included")}
        </Button>
      ) : (
        <Button asChild variant={plan.highlighted ? "default" : "outline"}>
          <Link href={price ? checkoutPath(price.slug) : "/register"} prefetch={false}>
            {action()}
          </Link>
        </Button>
      )}
    </div>
  );
}
