import "server-only";
import type { PaymentView } from "../model/views";
import { paymentView } from "../rules/to-views";
import { readFacts } from "../store/account";

/** Newest first. */
export async function listPayments(accountId: string): Promise<PaymentView[]> {
  const { payments } = await readFacts(accountId);
  return payments
    .toSorted((a, b) => +b.billedAt - +a.billedAt || b.providerId.localeCompare(a.providerId))
    .map(paymentView);
}
