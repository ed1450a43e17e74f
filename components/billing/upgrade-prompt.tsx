import { Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { type FeatureSlug, listPlans } from "@/config/catalog";

export function UpgradePrompt({ feature }: { feature: FeatureSlug }): ReactNode {
  const t = useTranslations("billing.upgrade");
  const text = useCatalogText();
  const plan = listPlans().find(({ features }) => features.includes(feature));
  const name = text.featureName(feature);
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 rounded-lg border border-dashed bg-muted/50 p-4">
      <p className="flex gap-2.5 text-sm">
        <Lock className="mt-0.5 size-4 shrink-0 text-muted-foreground" />
        {plan
          ? t("availableOn", { feature: name, plan: text.planName(plan.slug) })
          : t("unavailable", { feature: name })}
      </p>
      <Button asChild size="sm">
        <Link href="/settings/billing">{t("button")}</Link>
      </Button>
    </div>
  );
}
