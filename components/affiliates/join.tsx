"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { useAction } from "@/components/form/use-action";
import { joinAffiliatesAction } from "@/lib/actions/affiliates";

export function Join({ label }: { label: string }): ReactNode {
  const run = useAction();
  return (
    <ActionButton variant="default" action={() => run(joinAffiliatesAction())}>
      {label}
    </ActionButton>
  );
}
