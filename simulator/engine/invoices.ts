import { addCredit } from "./customers";
import { totalsOf } from "./lines";
import type { Engine, Invoice, Subscription } from "./model";

type Draft = Pick<Invoice, "customerId" | "reason" | "lines" | "taxed"> &
  Partial<Pick<Invoice, "subscriptionId" | "checkoutId" | "closes" | "subscriptionMetadata">>;

export function issueInvoice(engine: Engine, draft: Draft): Invoice {
  const totals = totalsOf(engine, draft.lines);
  // A checkout charges the total that it showed, so credit waits for the next renewal.
  const creditBefore = draft.checkoutId ? 0 : (engine.customers.get(draft.customerId).credit[totals.currency] ?? 0);
  const due = Math.max(0, totals.total - creditBefore);
  addCredit(engine, draft.customerId, totals.currency, due - totals.total);
  return engine.invoices.put({
    id: engine.newId("invoice"),
    createdAt: engine.now(),
    number: engine.invoices.group(draft.customerId).length + 1,
    subscriptionId: null,
    checkoutId: null,
    closes: null,
    subscriptionMetadata: {},
    ...draft,
    ...totals,
    status: "open",
    due,
    creditBefore,
    attempts: 0,
    failures: 0,
    retryAt: null,
    latestChargeId: null,
    closedAt: null,
  });
}

export function openInvoicesOf(engine: Engine, subscription: Subscription): Invoice[] {
  return engine.invoices
    .group(subscription.customerId)
    .filter((invoice) => invoice.subscriptionId === subscription.id && invoice.status === "open");
}

export function isProcessing(engine: Engine, invoice: Invoice): boolean {
  return invoice.latestChargeId !== null && engine.charges.get(invoice.latestChargeId).status === "processing";
}

export function paymentStatus(engine: Engine, invoice: Invoice): "paid" | "void" | "pending" | "failed" {
  if (invoice.status !== "open") return invoice.status;
  return isProcessing(engine, invoice) && invoice.failures === 0 ? "pending" : "failed";
}

/** Gives back whatever it had taken from the customer's credit. */
export function voidInvoice(engine: Engine, { id, customerId, currency, total, due }: Invoice): void {
  addCredit(engine, customerId, currency, total - due);
  engine.emit({
    type: "invoice.voided",
    invoice: engine.invoices.update(id, { status: "void", closedAt: engine.now(), retryAt: null }),
  });
}
