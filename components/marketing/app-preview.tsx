import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Overview } from "@/components/dashboard/overview";
import { looseOffers, plansOnSale } from "@/components/pricing/on-sale";
import { sidebarLinks } from "@/components/shell/navigation";
import { getPlan, planSlugs } from "@/config/catalog";
import { site } from "@/config/site";

/** In percent. They are decoration, and stand for nothing. */
const BARS = [28, 36, 32, 46, 42, 55, 50, 64, 60, 74, 82, 94];

/** Stands in for a screenshot. It is drawn from the config, so it has your name, colour, links and best plan. */
export function AppPreview({ label }: { label: string }): ReactNode {
  const t = useTranslations();
  const plans = plansOnSale();
  const plan = plans.find(({ highlighted }) => highlighted) ?? plans.at(-1) ?? getPlan(planSlugs[0]);
  const pack = looseOffers().find(({ credits }) => credits);
  return (
    <div role="img" aria-label={label} className="flex overflow-hidden rounded-xl border bg-background text-left">
      <div className="grid w-52 shrink-0 content-start gap-0.5 border-r bg-sidebar p-3 text-muted-foreground text-sm max-md:hidden">
        <p className="mb-2 flex items-center gap-2.5 p-2 font-semibold text-foreground">
          <img src={site.logo} alt="" width={22} height={22} className="h-5.5 w-auto" />
          <span className="truncate">{site.name}</span>
        </p>
        {sidebarLinks.map(({ href, label, icon: Icon }, index) => (
          <p
            key={href}
            className={`flex items-center gap-2.5 rounded-md p-2 ${index === 0 ? "bg-accent text-foreground" : ""}`}
          >
            <Icon className="size-4" />
            {t(`navigation.${label}`)}
          </p>
        ))}
      </div>
      <div className="grid min-w-0 grow gap-4 p-5 sm:p-8">
        <p className="font-semibold text-xl tracking-tight">{t("dashboard.title")}</p>
        <Overview plan={plan.slug} credits={plan.monthlyCredits ?? pack?.credits ?? 0} limits={plan.limits} />
        <div className="flex h-44 items-end gap-2 rounded-xl border bg-card p-6 shadow-xs">
          {BARS.map((height) => (
            <div key={height} className="grow rounded-t bg-link/25 last:bg-primary" style={{ height: `${height}%` }} />
          ))}
        </div>
      </div>
    </div>
  );
}
