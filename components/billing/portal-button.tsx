"use client";

import { ArrowUpRight } from "lucide-react";
import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import { useBilling } from "./use-billing";

export function PortalButton({ children }: { children: ReactNode }): ReactNode {
  const { openPortal } = useBilling();
  const [error, open, busy] = useActionState(async (): Promise<string | null> => {
    const result = await openPortal();
    return result.ok ? null : result.error.message;
  }, null);

  return (
    <form action={open} className="grid max-w-xs justify-items-start gap-2">
      <Button type="submit" variant="outline" disabled={busy}>
        {children}
        {busy ? <Spinner /> : <ArrowUpRight />}
      </Button>
      {error && !busy && (
        <p role="alert" className="text-destructive text-sm">
          {error}
        </p>
      )}
    </form>
  );
}
