import "server-only";
import { db } from "@/db";
import { loadAccount } from "../entitlements/load";
import type { PaymentView } from "../views";

/** Newest first. */
export async function listPayments(accountId: string): Promise<PaymentView[]> {
  const { payments } = await loadAccount(db, accountId);
  return payments
    .toSorted((a, b) => +b.billedAt - +a.billedAt || b.providerId.localeCompare(a.providerId))
    .map(({ id, priceSlug, reason, status, amount, tax, currency, paidAt, billedAt, invoiceUrl }) => ({
      id,
      priceSlug,
      reason,
      status,
      amount,
      tax,
      currency,
      date: (paidAt ?? billedAt).toISOString(),
      invoiceUrl,
    }));
}
