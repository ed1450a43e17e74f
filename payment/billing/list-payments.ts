import "server-only";
import { readFacts } from "../account";
import { paymentView } from "../to-views";
import type { PaymentView } from "../views";

/** Newest first. */
export async function listPayments(accountId: string): Promise<PaymentView[]> {
  const { payments } = await readFacts(accountId);
  return payments
    .toSorted((a, b) => +b.billedAt - +a.billedAt || b.providerId.localeCompare(a.providerId))
    .map(paymentView);
}
