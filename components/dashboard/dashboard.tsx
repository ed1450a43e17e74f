"use client";

import type { ReactNode } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { catalog } from "@/config/plans";
import { FeatureList } from "./feature-list";
import { Overview } from "./overview";

export function Dashboard({ children }: { children: ReactNode }): ReactNode {
  const { plan, credits, limits, features } = useBilling();
  return (
    <div className="grid grid-cols-1 gap-4">
      <Overview plan={plan} credits={credits.balance} limits={limits} />
      {children}
      {catalog.features.length > 0 && <FeatureList features={features} />}
    </div>
  );
}
