import type { SubscriptionView } from "@/payment";

const DAY_MS = 86_400_000;

/** Null outside a trial. A started day counts as a whole one. */
export function trialDaysLeft({ status, trialEnd }: SubscriptionView, asOf: string): number | null {
  if (status !== "trialing" || !trialEnd) return null;
  return Math.max(0, Math.ceil((Date.parse(trialEnd) - Date.parse(asOf)) / DAY_MS));
}

/** What happens to the subscription next, when that is known. */
export function nextDate(
  subscription: SubscriptionView,
): { kind: "ends" | "firstPayment" | "renews"; date: string } | null {
  const { status, cancelAtPeriodEnd, cancelAt, currentPeriodEnd, trialEnd } = subscription;
  const end = cancelAt ?? currentPeriodEnd;
  if (cancelAtPeriodEnd) return end ? { kind: "ends", date: end } : null;
  if (status === "trialing" && trialEnd) return { kind: "firstPayment", date: trialEnd };
  return status === "active" && currentPeriodEnd ? { kind: "renews", date: currentPeriodEnd } : null;
}
