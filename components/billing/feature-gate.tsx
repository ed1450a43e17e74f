"use client";

import type { ReactNode } from "react";
import type { FeatureSlug } from "@/config/catalog";
import { useBilling } from "./use-billing";

interface FeatureGateProps {
  feature: FeatureSlug;
  fallback?: ReactNode;
  children: ReactNode;
}

/** Decides what is shown, and nothing more: the action or route behind it must check the feature too. */
export function FeatureGate({ feature, fallback = null, children }: FeatureGateProps): ReactNode {
  return useBilling().checkFeatureAccess(feature) ? children : fallback;
}
