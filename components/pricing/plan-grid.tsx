import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { findPrice } from "@/config/catalog";
import { yearlySaving } from "./offers";
import { plansOnSale } from "./on-sale";
import { PlanCard } from "./plan-card";
import type { Buyer } from "./plan-offer";

interface PlanGridProps {
  heading: "h2" | "h3";
  /** When the account is known, only paid plans are shown, with what it can still get. */
  buyer?: Buyer;
}

/** The interval switch is two radio buttons and CSS, so it needs no script. */
export function PlanGrid({ heading, buyer }: PlanGridProps): ReactNode {
  const t = useTranslations("pricing");
  const plans = plansOnSale().filter((plan) => !buyer || plan.tier > 0);
  if (plans.length === 0) return null;
  const held = findPrice(buyer?.priceSlug);
  const saving = yearlySaving(plans.map((plan) => plan.prices));

  return (
    <div className="group/plans grid gap-8">
      {saving !== null && (
        <fieldset className={`flex w-fit rounded-full border bg-muted p-1 ${buyer ? "" : "mx-auto"}`}>
          <legend className="sr-only">{t("intervalLabel")}</legend>
          {(["month", "year"] as const).map((interval) => (
            <label
              key={interval}
              className="relative flex h-8 cursor-pointer items-center gap-2 rounded-full px-4 font-medium text-muted-foreground text-sm outline-ring has-checked:bg-background has-checked:text-foreground has-checked:shadow-sm has-focus-visible:outline-2"
            >
              <input
                type="radio"
                name="interval"
                value={interval}
                defaultChecked={interval === (held?.type === "subscription" ? held.interval : "month")}
                className="sr-only"
              />
              {t(`intervals.${interval}`)}
              {interval === "year" && saving > 0 && <Badge className="-mr-2">{t("save", { percent: saving })}</Badge>}
            </label>
          ))}
        </fieldset>
      )}
      <ul
        className={`grid w-full gap-4 lg:grid-cols-[repeat(auto-fit,minmax(13rem,1fr))] ${buyer ? "" : "mx-auto sm:max-lg:grid-cols-[repeat(auto-fit,minmax(17rem,1fr))]"}`}
        // One or two plans would otherwise stretch across the page.
        style={{ maxWidth: `${plans.length * 24}rem` }}
      >
        {plans.map((plan) => (
          <PlanCard key={plan.slug} plan={plan} heading={heading} buyer={buyer} />
        ))}
      </ul>
    </div>
  );
}
