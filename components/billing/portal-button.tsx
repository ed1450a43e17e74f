"use client";

import { ArrowUpRight } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { useBilling } from "./use-billing";

export function PortalButton({ children }: { children: ReactNode }): ReactNode {
  return (
    <ActionButton action={useBilling().openPortal}>
      {children}
      <ArrowUpRight />
    </ActionButton>
  );
}
