import type { SubscriptionView } from "@/payment";

const DAY_MS = 86_400_000;

/** Null outside a trial. A started day counts as a whole one. */
export function trialDaysLeft({ status, trialEnd }: SubscriptionView, asOf: string): number | null {
  if (status !== "trialing" || !trialEnd) return null;
  return Math.max(0, Math.ceil((Date.parse(trialEnd) - Date.parse(asOf)) / DAY_MS));
}
