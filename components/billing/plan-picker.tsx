"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PlanGrid } from "@/components/pricing/plan-grid";
import { sells } from "@/config/uses";
import { useBilling } from "./use-billing";

export function PlanPicker(): ReactNode {
  const t = useTranslations("billing.plans");
  const { currentSubscription, plan, trialAvailable } = useBilling();
  if (!sells("paidPlans")) return null;
  const running = currentSubscription?.status === "active" || currentSubscription?.status === "trialing";
  const subscription = currentSubscription?.status === "incomplete" ? null : currentSubscription;
  if (subscription && !(running && !subscription.pauseAt && subscription.capabilities.includes("adjust"))) return null;
  return (
    <section aria-labelledby="plans" className="grid gap-4">
      <h2 id="plans" className="font-semibold">
        {t(subscription ? "changeTitle" : "title")}
      </h2>
      <PlanGrid heading="h3" buyer={{ plan, trialAvailable, priceSlug: subscription?.priceSlug }} />
    </section>
  );
}
