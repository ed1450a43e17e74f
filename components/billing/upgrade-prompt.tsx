"use client";

import { Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { type FeatureSlug, type LimitSlug, listPlans } from "@/config/catalog";
import { useBilling } from "./use-billing";

function Prompt({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("billing.upgrade");
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 rounded-lg border border-dashed bg-muted/50 p-4">
      <p className="flex gap-2.5 text-sm">
        <Lock className="mt-0.5 size-4 shrink-0 text-muted-foreground" />
        {children}
      </p>
      <Button asChild size="sm">
        <Link href="/settings/billing">{t("button")}</Link>
      </Button>
    </div>
  );
}

export function UpgradePrompt({ feature }: { feature: FeatureSlug }): ReactNode {
  const t = useTranslations("billing.upgrade");
  const text = useCatalogText();
  const plan = listPlans().find(({ features }) => features.includes(feature));
  const name = text.featureName(feature);
  return (
    <Prompt>
      {plan ? t("availableOn", { feature: name, plan: text.planName(plan.slug) }) : t("unavailable", { feature: name })}
    </Prompt>
  );
}

/** Says why no more can be added: the limit is reached, or has fallen below what is in use. */
export function LimitPrompt({ resource, used }: { resource: LimitSlug; used: number }): ReactNode {
  const t = useTranslations("billing.upgrade");
  const capacity = useBilling().limits[resource];
  const limit = useCatalogText().limitPhrase(resource, capacity);
  return <Prompt>{t(used > Number(capacity) ? "overLimit" : "atLimit", { limit })}</Prompt>;
}
