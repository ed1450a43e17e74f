import { findPrice } from "@/config/catalog";
import { env } from "@/config/env";
import type { PaymentRow } from "@/db/rows";
import type { PaymentView, SubscriptionView } from "../model/views";
import { capabilitiesOf } from "../providers/registry";
import type { Held } from "./held";
import { fingerprintOf } from "./terms";

export function subscriptionView({
  subscription,
  status,
  price,
  plan,
  quantity,
  pending,
  graceEndsAt,
  revokedBy,
}: Held): SubscriptionView {
  const listed = findPrice(price.slug);
  const { interval, amount, currency } = price;
  const oldPrice = { plan: plan.slug, interval, amount, currency, perSeat: plan.perSeat === true };
  return {
    id: subscription.id,
    status,
    priceSlug: price.slug,
    ...(!(listed && fingerprintOf(listed) === fingerprintOf(price)) && { oldPrice }),
    quantity,
    provider: subscription.provider,
    capabilities: capabilitiesOf(subscription.provider),
    pendingChange: pending && {
      priceSlug: pending.price.slug,
      quantity: pending.quantity,
      effectiveAt: pending.effectiveAt.toISOString(),
    },
    cancelAtPeriodEnd: subscription.cancelAt !== null,
    cancelAt: subscription.cancelAt?.toISOString() ?? null,
    currentPeriodEnd: subscription.periodEnd?.toISOString() ?? null,
    trialEnd: subscription.trialEnd?.toISOString() ?? null,
    graceEndsAt: graceEndsAt?.toISOString() ?? null,
    pauseAt: subscription.pauseAt?.toISOString() ?? null,
    revokedBy,
  };
}

export function paymentView(payment: PaymentRow): PaymentView {
  const { id, priceSlug, reason, status, amount, tax, discount, currency, refunded, refundPending, disputeStatus } =
    payment;
  const onDemand = status === "paid" && amount > 0 && capabilitiesOf(payment.provider).includes("invoiceOnDemand");
  const invoiceUrl = payment.invoiceUrl ?? (onDemand ? `${env().APP_URL}/api/invoices/${id}` : null);
  const date = (payment.paidAt ?? payment.billedAt).toISOString();
  return {
    id,
    priceSlug,
    reason,
    status,
    amount,
    tax,
    discount,
    currency,
    date,
    invoiceUrl,
    refunded,
    refundPending,
    disputeStatus,
  };
}
