import * as LabelPrimitive from "radix-ui/label";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

export function Label({ className, ...props }: ComponentProps<typeof LabelPrimitive.Root>): ReactNode {
  return (
    <LabelPrimitive.Root data-slot="label" className={cn("font-medium text-sm leading-none", className)} {...props} />
  );
}
