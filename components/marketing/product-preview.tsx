import { LayoutDashboard, Settings } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FeatureList } from "@/components/dashboard/feature-list";
import { Overview } from "@/components/dashboard/overview";
import { Logo } from "@/components/site/logo";
import { getPlan, listPlans, planSlugs } from "@/config/catalog";

/** The dashboard's own components showing the highlighted plan, so the picture follows the theme, language and catalog. */
export function ProductPreview(): ReactNode {
  const t = useTranslations();
  const plan = listPlans().find(({ highlighted }) => highlighted) ?? getPlan(planSlugs[0]);
  return (
    <div
      inert
      className="mt-16 w-full max-w-5xl rounded-2xl border bg-background/60 p-1.5 text-left shadow-2xl shadow-primary/10"
    >
      <div className="flex overflow-hidden rounded-xl border bg-background">
        <div className="hidden w-52 shrink-0 border-r bg-sidebar p-3 text-sm md:block">
          <div className="mb-4 p-2">
            <Logo />
          </div>
          <p className="flex items-center gap-2.5 rounded-md bg-accent px-2.5 py-2 font-medium">
            <LayoutDashboard className="size-4" />
            {t("navigation.dashboard")}
          </p>
          <p className="flex items-center gap-2.5 px-2.5 py-2 text-muted-foreground">
            <Settings className="size-4" />
            {t("navigation.settings")}
          </p>
        </div>
        <div className="grid min-w-0 grow gap-4 p-4 sm:p-8">
          <p className="font-semibold text-xl tracking-tight">{t("dashboard.title")}</p>
          <Overview plan={plan.slug} credits={plan.monthlyCredits ?? 0} limits={plan.limits} />
          <div className="max-sm:hidden">
            <FeatureList features={plan.features} />
          </div>
        </div>
      </div>
    </div>
  );
}
