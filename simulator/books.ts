import type { Provider } from "./dialects/dialect";
import { customersByEmail } from "./engine/customers";
import { paymentStatus } from "./engine/invoices";
import { mainLine } from "./engine/lines";
import type { Invoice, Line, Period, Subscription } from "./engine/model";
import { reversed } from "./engine/reversals";
import { seconds } from "./engine/time";

interface BookedItem {
  provider: string;
  id: string;
  priceId: string;
  quantity: number;
}

export interface BookedSubscription extends BookedItem {
  /** The same as `id`, unless the provider has no id of its own for it. */
  providerId: string;
  status: Subscription["status"];
  period: { start: Date; end: Date };
  trialEnd: Date | null;
  cancelAt: Date | null;
  endedAt: Date | null;
  /** When a pause begins, or began. */
  pauseAt: Date | null;
}

export interface BookedPayment extends BookedItem {
  subscriptionId: string | null;
  status: ReturnType<typeof paymentStatus>;
  reason: Invoice["reason"];
  /** What the buyer is charged: tax included, credit taken off. */
  amount: number;
  tax: number;
  discount: number;
  currency: string;
  period: { start: Date; end: Date } | null;
  /** The start of the unused time that it gives credit for. */
  creditedFrom: Date | null;
  paidAt: Date | null;
  refunded: number;
  /** In disputes that are open or lost. */
  disputed: number;
}

/** A bill with its lines. Some providers show no payment for one that charges nothing. */
export interface BookedInvoice extends BookedPayment {
  billedAt: Date;
  refundPending: number;
  lines: (Omit<Line, "period"> & { period: BookedPayment["period"] })[];
}

/** What really happened to one email address, oldest first, with times in whole seconds. */
export interface Books {
  subscriptions: BookedSubscription[];
  payments: BookedPayment[];
  invoices: BookedInvoice[];
}

export function readBooks(providers: Provider[], email: string): Books {
  const books: Books = { subscriptions: [], payments: [], invoices: [] };
  for (const provider of providers) {
    const { subscriptions, invoices } = provider.engine;
    for (const { id } of customersByEmail(provider.engine, email)) {
      books.subscriptions.push(...subscriptions.group(id).map((row) => bookSubscription(provider, row)));
      books.payments.push(
        ...invoices
          .group(id)
          .filter(provider.paymentId)
          .map((row) => bookPayment(provider, row)),
      );
      books.invoices.push(...invoices.group(id).map((row) => bookInvoice(provider, row)));
    }
  }
  return books;
}

function bookSubscription(provider: Provider, subscription: Subscription): BookedSubscription {
  const { id, status, priceId, quantity, period, trial, cancellation, ended } = subscription;
  const pauseAt = subscription.pausesWithPeriod ? period.end : subscription.pausedAt;
  return {
    provider: provider.name,
    id,
    providerId: provider.subscriptionId?.(subscription) ?? id,
    status,
    priceId,
    quantity,
    period: toDates(period),
    trialEnd: trial && toDate(trial.end),
    cancelAt: cancellation && toDate(cancellation.at),
    endedAt: ended && toDate(ended.at),
    pauseAt: pauseAt === null ? null : toDate(pauseAt),
  };
}

export function bookPayment(provider: Provider, invoice: Invoice): BookedPayment {
  const { priceId, quantity, period } = mainLine(invoice.lines);
  const unused = invoice.lines.find(({ kind }) => kind === "unused_time")?.period;
  return {
    provider: provider.name,
    id: provider.paymentId(invoice) ?? invoice.id,
    subscriptionId: invoice.subscriptionId,
    status: paymentStatus(provider.engine, invoice),
    reason: invoice.reason,
    amount: invoice.due,
    tax: invoice.tax,
    discount: invoice.discount,
    currency: invoice.currency,
    priceId,
    quantity,
    period: period && toDates(period),
    creditedFrom: unused ? toDate(unused.start) : null,
    paidAt: invoice.status === "paid" && invoice.closedAt !== null ? toDate(invoice.closedAt) : null,
    refunded: reversed(provider.engine, invoice, ["succeeded"]),
    disputed: reversed(provider.engine, invoice, ["open", "lost"]),
  };
}

function bookInvoice(provider: Provider, invoice: Invoice): BookedInvoice {
  return {
    ...bookPayment(provider, invoice),
    id: invoice.id,
    billedAt: toDate(invoice.createdAt),
    refundPending: reversed(provider.engine, invoice, ["pending"]),
    lines: invoice.lines.map((line) => ({ ...line, period: line.period && toDates(line.period) })),
  };
}

function toDate(ms: number): Date {
  return new Date(seconds(ms) * 1000);
}

function toDates(period: Period): { start: Date; end: Date } {
  return { start: toDate(period.start), end: toDate(period.end) };
}
