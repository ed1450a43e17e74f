"use client";

import type { ReactNode } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { ExportCard } from "./export-card";
import { FeatureList } from "./feature-list";
import { Overview } from "./overview";

export function Dashboard({ children }: { children: ReactNode }): ReactNode {
  const { plan, credits, limits, features, canManage } = useBilling();
  return (
    <div className="grid grid-cols-1 gap-4">
      <Overview plan={plan} credits={credits.balance} limits={limits} />
      {children}
      <div className="grid gap-4 lg:grid-cols-2">
        <FeatureList features={features} />
        {canManage && <ExportCard />}
      </div>
    </div>
  );
}
