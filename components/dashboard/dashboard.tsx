"use client";

import type { ReactNode } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { ExportCard } from "./export-card";
import { FeatureList } from "./feature-list";
import { Overview } from "./overview";

export function Dashboard(): ReactNode {
  const { plan, credits, limits, features } = useBilling();
  return (
    <div className="grid gap-4">
      <Overview plan={plan} credits={credits.balance} limits={limits} />
      <div className="grid gap-4 lg:grid-cols-2">
        <FeatureList features={features} />
        <ExportCard />
      </div>
    </div>
  );
}
