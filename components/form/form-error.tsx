import type { ReactNode } from "react";
import { UpgradePrompt } from "@/components/billing/upgrade-prompt";
import type { Failure } from "./result";

/** A failure that paying would cure comes with the way to do so. */
export function FormError({ error }: { error: Failure | null }): ReactNode {
  if (!error) return null;
  return (
    <div role="alert" className="text-sm">
      {error.need ? (
        <UpgradePrompt need={error.need}>{error.message}</UpgradePrompt>
      ) : (
        <p className="text-destructive">{error.message}</p>
      )}
    </div>
  );
}
