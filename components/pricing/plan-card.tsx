import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Badge } from "@/components/ui/badge";
import { meterSlugs, type Plan, type Price } from "@/config/catalog";
import { cn } from "@/lib/utils";
import { isWorthShowing, offerFor } from "./offers";
import { type Buyer, PlanOffer } from "./plan-offer";

interface PlanCardProps {
  plan: Plan & { prices: Price[] };
  heading: "h2" | "h3";
  buyer?: Buyer;
}

export function PlanCard({ plan, heading: Heading, buyer }: PlanCardProps): ReactNode {
  const t = useTranslations("pricing");
  const text = useCatalogText();
  const benefits = [
    ...Object.entries(plan.limits)
      .filter(isWorthShowing)
      .map(([limit, value]) => text.limitPhrase(limit, value)),
    ...meterSlugs.flatMap((meter) => {
      const included = plan.usage?.[meter]?.included;
      return included ? t("allowance", { amount: text.limitValue(included), meter: text.meterName(meter) }) : [];
    }),
    ...(plan.monthlyCredits ? [t(plan.perSeat ? "creditsPerSeat" : "credits", { count: plan.monthlyCredits })] : []),
    ...plan.features.map(text.featureName),
  ];

  return (
    <li
      className={cn(
        "row-span-3 grid grid-rows-subgrid gap-6 rounded-xl border bg-card p-6 shadow-xs",
        plan.highlighted && "border-link shadow-lg shadow-primary/10 ring-1 ring-link",
      )}
    >
      <div>
        <div className="flex flex-wrap items-center justify-between gap-2">
          <Heading className="font-semibold">{text.planName(plan.slug)}</Heading>
          {plan.highlighted && <Badge>{t("recommended")}</Badge>}
        </div>
        <p className="mt-1.5 text-muted-foreground text-sm">{text.planDescription(plan.slug)}</p>
      </div>
      <div className="grid group-has-[[value=year]:checked]/plans:hidden">
        <PlanOffer plan={plan} price={offerFor(plan.prices, "month")} buyer={buyer} />
      </div>
      <div className="hidden group-has-[[value=year]:checked]/plans:grid">
        <PlanOffer plan={plan} price={offerFor(plan.prices, "year")} buyer={buyer} />
      </div>
      <ul className="grid content-start gap-2.5 text-sm">
        {benefits.map((benefit) => (
          <li key={benefit} className="flex gap-2.5">
            <Check className="mt-0.5 size-4 shrink-0 text-link" />
            {benefit}
          </li>
        ))}
      </ul>
    </li>
  );
}
