import "server-only";
import { hash } from "node:crypto";
import { eq } from "drizzle-orm";
import { db } from "@/db";
import type { PaymentRow } from "@/db/rows";
import { refundRequests } from "@/db/schema";
import { storeFacts, sync } from "../intake/sync";
import { BillingError } from "../model/errors";
import type { PaymentView } from "../model/views";
import { method, openProvider, requireSettings } from "../providers/registry";
import { paymentView } from "../rules/to-views";
import { readFacts } from "../store/account";
import { withLease } from "../store/lease";
import { selectReversals } from "../store/write-reversal";

export interface RefundOptions {
  /** Ours, as `listPayments` gives it. */
  paymentId: string;
  /** Minor units, tax included. The default is all that is left. */
  amount?: number | undefined;
  reason?: string | undefined;
  /** A repeated call refunds once. To refund the same amount twice, give each call its own key. */
  idempotencyKey?: string | undefined;
}

async function findPayment(accountId: string, paymentId: string): Promise<PaymentRow> {
  const payment = (await readFacts(accountId)).payments.find(({ id }) => id === paymentId);
  if (!payment) throw new BillingError("not_found");
  return payment;
}

export function refundPayment(
  accountId: string,
  { paymentId, amount, reason, idempotencyKey }: RefundOptions,
): Promise<PaymentView> {
  return withLease(accountId, async () => {
    const known = await findPayment(accountId, paymentId);
    if (known.status !== "paid" || known.amount === 0) throw new BillingError("not_refundable");
    const provider = await openProvider(known.provider);
    await sync(provider, { kind: "reversals", id: known.chargeId ?? known.providerId });
    const payment = await findPayment(accountId, paymentId);

    // A refund that failed may be asked for again, under a key that the provider has not seen.
    const request = hash("sha256", `${paymentId}:${idempotencyKey ?? amount ?? "rest"}`).slice(0, 16);
    const earlier = (await selectReversals(db, { paymentId })).filter(({ requestKey }) =>
      requestKey?.startsWith(request),
    );
    if (earlier.some(({ status }) => status !== "failed")) return paymentView(payment);

    const [asked] = await db.select().from(refundRequests).where(eq(refundRequests.key, request));
    if (asked && payment.refunded >= asked.total) return paymentView(payment);
    const left = payment.amount - payment.refunded - payment.refundPending - payment.disputed;
    const wanted = amount ?? left;
    if (!Number.isInteger(wanted) || wanted <= 0 || wanted > left) throw new BillingError("not_refundable");
    const refund = method(provider, "refund", wanted < left ? "partialRefund" : "refund");
    if (requireSettings(provider.name).refundTotals)
      await db
        .insert(refundRequests)
        .values({ key: request, total: payment.refunded + wanted })
        .onConflictDoNothing();
    const facts = await refund({
      paymentId: payment.providerId,
      chargeId: payment.chargeId,
      amount: wanted,
      currency: payment.currency,
      full: wanted === payment.amount,
      reason: reason?.trim() || "Refund",
      key: `${request}${earlier.length}`,
    });
    await storeFacts(provider, facts);
    return paymentView(await findPayment(accountId, paymentId));
  });
}
