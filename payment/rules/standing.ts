import type { PaymentRow, SubscriptionRow } from "@/db/rows";
import type { SubscriptionStatus } from "../model/facts";
import { addDays, earliest } from "../model/time";

/** Where one subscription stands now, by its snapshot, its payments and the clock. */
export interface Standing {
  subscription: SubscriptionRow;
  status: SubscriptionStatus;
  grantsAccess: boolean;
  graceEndsAt: Date | null;
}

export function hasEnded(status: SubscriptionStatus): boolean {
  return status === "canceled" || status === "incomplete_expired";
}

export function paymentsOf(
  subscription: Pick<SubscriptionRow, "provider" | "providerId">,
  payments: readonly PaymentRow[],
): PaymentRow[] {
  return payments.filter(
    (payment) => payment.provider === subscription.provider && payment.subscriptionId === subscription.providerId,
  );
}

export function standingOf(
  subscription: SubscriptionRow,
  payments: readonly PaymentRow[],
  graceDays: number,
  now: Date,
): Standing {
  const standing = (status: SubscriptionStatus): Standing => ({
    subscription,
    status,
    grantsAccess: status === "active" || status === "trialing",
    graceEndsAt: null,
  });
  // These dates are the provider's own, so a lost event does not prolong access.
  if (subscription.cancelAt && subscription.cancelAt <= now && !hasEnded(subscription.status))
    return standing("canceled");
  if (subscription.pauseAt && subscription.pauseAt <= now && ["active", "past_due"].includes(subscription.status))
    return standing("paused");
  const own = paymentsOf(subscription, payments);
  const overdue =
    subscription.status === "past_due"
      ? overduePayments(own)
      : own.filter((payment) => isWrittenOff(payment, subscription));
  if (overdue.length === 0) {
    if (subscription.status !== "past_due") return standing(subscription.status);
    if (own.some((payment) => recovers(payment, subscription))) return standing("active");
  }

  const since =
    earliest(overdue.map((payment) => payment.billedAt)) ?? subscription.periodStart ?? subscription.startedAt;
  const graceEndsAt = subscription.graceEndsAt ?? addDays(since, graceDays);
  return { subscription, status: "past_due", grantsAccess: now < graceEndsAt, graceEndsAt };
}

/** When a bank debit bounces, a provider may give up on the invoice and yet call the subscription active. */
function isWrittenOff(
  { status, reason, failedAttempts, periodEnd }: PaymentRow,
  subscription: SubscriptionRow,
): boolean {
  const forThisPeriod =
    reason !== "adjustment" && periodEnd !== null && +periodEnd === subscription.periodEnd?.getTime();
  return subscription.status === "active" && forThisPeriod && status === "void" && failedAttempts > 0;
}

/** Failed payments that still matter. Once a later period is paid, the provider no longer holds them against the customer. */
export function overduePayments(payments: readonly PaymentRow[]): PaymentRow[] {
  const paidPeriods = payments.filter(
    (payment) => payment.status === "paid" && payment.reason !== "adjustment" && payment.reason !== "usage",
  );
  const lastPaid = Math.max(...paidPeriods.map((payment) => +payment.billedAt));
  const failed = payments.filter((payment) => payment.status === "failed" && +payment.billedAt >= lastPaid);
  const renewals = failed.filter((payment) => payment.reason === "renewal");
  return renewals.length > 0 ? renewals : failed;
}

/** Paid since the snapshot was taken, so access returns with the payment and need not wait for the next snapshot. */
function recovers({ status, paidAt, periodEnd }: PaymentRow, subscription: SubscriptionRow): boolean {
  if (status !== "paid" || !paidAt || !periodEnd || !subscription.periodEnd) return false;
  return periodEnd >= subscription.periodEnd && paidAt.getTime() * 1000 >= subscription.asOfFrom;
}
