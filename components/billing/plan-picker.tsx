"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PlanGrid } from "@/components/pricing/plan-grid";
import { useBilling } from "./use-billing";

export function PlanPicker(): ReactNode {
  const t = useTranslations("billing.plans");
  const { currentSubscription, plan, trialAvailable } = useBilling();
  if (currentSubscription) return null;
  return (
    <section aria-labelledby="plans" className="grid gap-4">
      <h2 id="plans" className="font-semibold">
        {t("title")}
      </h2>
      <PlanGrid heading="h3" buyer={{ plan, trialAvailable }} />
    </section>
  );
}
