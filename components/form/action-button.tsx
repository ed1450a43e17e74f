"use client";

import type { ComponentProps, ReactNode } from "react";
import { useHydrated } from "@/components/hooks/use-hydrated";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import { FormError } from "./form-error";
import type { Result } from "./result";
import { useSubmit } from "./use-submit";

type Props = Omit<ComponentProps<typeof Button>, "type"> & { action: () => Promise<Result<unknown>>; done?: string };

/** Does one thing that needs no confirmation, and shows a failure, or `done`, beneath itself. */
export function ActionButton({ action, done, children, variant = "outline", ...props }: Props): ReactNode {
  const { onSubmit, busy, error, succeeded } = useSubmit(() => action());
  const hydrated = useHydrated();
  return (
    <form onSubmit={onSubmit} className="grid max-w-sm justify-items-start gap-2">
      <Button type="submit" variant={variant} disabled={busy || !hydrated} {...props}>
        {busy && <Spinner />}
        {children}
      </Button>
      <FormError error={error} />
      {succeeded && done && (
        <p role="status" className="text-muted-foreground text-sm">
          {done}
        </p>
      )}
    </form>
  );
}
