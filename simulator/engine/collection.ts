import { acceptCard, CARDS, chargeOutcome, type Occasion } from "./cards";
import { isProcessing, openInvoicesOf, voidInvoice } from "./invoices";
import type { Charge, Engine, Invoice } from "./model";
import { Refusal } from "./refusal";
import { changeSubscription, dropPending, endSubscription } from "./subscriptions";
import { DAY } from "./time";

/** Days from each failure to the next retry: days 3, 5, 7 and 10. */
const RETRY_GAPS = [3, 2, 2, 3];

/** Charges the given card, or else the saved one. An invoice with nothing due is paid without a charge. */
export function collect(engine: Engine, invoiceId: string, occasion: Occasion, card?: string): Charge["status"] {
  const invoice = engine.invoices.get(invoiceId);
  if (invoice.status !== "open") throw new Refusal(`This invoice is already ${invoice.status}.`);
  if (isProcessing(engine, invoice)) throw new Refusal("A payment of this invoice is still processing.");
  if (invoice.due === 0) {
    markPaid(engine, invoice);
    return "succeeded";
  }
  const used = card ?? engine.customers.get(invoice.customerId).card ?? CARDS.declined;
  const status = chargeOutcome(used, occasion);
  const charge = engine.charges.put({
    id: engine.newId("charge"),
    createdAt: engine.now(),
    invoiceId,
    card: used,
    status,
  });
  const attempted = engine.invoices.update(invoiceId, {
    latestChargeId: charge.id,
    attempts: invoice.attempts + 1,
    retryAt: status === "processing" ? null : invoice.retryAt,
  });
  if (status === "succeeded") markPaid(engine, attempted);
  else if (status !== "processing") markFailed(engine, attempted);
  return status;
}

export function retry(engine: Engine, invoiceId: string): void {
  engine.invoices.update(invoiceId, { retryAt: null });
  collect(engine, invoiceId, "off_session");
}

/** The bank's answer to a delayed payment. */
export function settle(engine: Engine, charge: Charge): void {
  const succeeded = charge.card === CARDS.bankPays;
  engine.charges.update(charge.id, { status: succeeded ? "succeeded" : "declined" });
  const invoice = engine.invoices.get(charge.invoiceId);
  if (succeeded) markPaid(engine, invoice);
  else markFailed(engine, invoice);
  if (
    !succeeded &&
    invoice.subscriptionId &&
    engine.subscriptions.get(invoice.subscriptionId).pending?.invoiceId === invoice.id
  ) {
    dropPending(engine, invoice.subscriptionId);
  }
  if (invoice.checkoutId) engine.emit({ type: "checkout.settled", checkout: engine.checkouts.get(invoice.checkoutId) });
}

/** Saves the card, and tries it at once on the invoices that are waiting for a retry. */
export function replaceCard(engine: Engine, customerId: string, typed: string): void {
  engine.customers.update(customerId, { card: acceptCard(typed) });
  for (const invoice of engine.invoices.group(customerId)) {
    if (invoice.retryAt !== null) collect(engine, invoice.id, "off_session");
  }
}

function markPaid(engine: Engine, { id, subscriptionId }: Invoice): void {
  const invoice = engine.invoices.update(id, { status: "paid", closedAt: engine.now(), retryAt: null });
  const subscription = subscriptionId ? engine.subscriptions.get(subscriptionId) : null;
  if (subscription?.pending?.invoiceId === id) {
    changeSubscription(engine, subscription.id, { ...subscription.pending.patch, pending: null });
  } else if (subscription?.status === "incomplete" || subscription?.status === "past_due") {
    const stillOwes = openInvoicesOf(engine, subscription).some((open) => open.failures > 0);
    if (!stillOwes) changeSubscription(engine, subscription.id, { status: "active" });
  }
  engine.emit({ type: "invoice.paid", invoice });
}

function markFailed(engine: Engine, before: Invoice): void {
  const subscription = before.subscriptionId ? engine.subscriptions.get(before.subscriptionId) : null;
  const isPending = subscription?.pending?.invoiceId === before.id;
  const isChased =
    subscription !== null && subscription.status !== "canceled" && before.checkoutId === null && !isPending;
  // A failed try between two retries, as with a new card, neither uses one up nor moves the next.
  const failures = before.failures + (before.retryAt === null ? 1 : 0);
  const gap = isChased ? RETRY_GAPS[failures - 1] : undefined;
  const retryAt = before.retryAt ?? (gap === undefined ? null : engine.now() + gap * DAY);
  engine.emit({ type: "invoice.attempt_failed", invoice: engine.invoices.update(before.id, { failures, retryAt }) });

  if (before.checkoutId) voidInvoice(engine, before);
  if (!isChased) return;
  if (retryAt === null) endSubscription(engine, subscription.id, "payment_failed");
  else if (subscription.status === "active") changeSubscription(engine, subscription.id, { status: "past_due" });
}
