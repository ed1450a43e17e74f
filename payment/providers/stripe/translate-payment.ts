import type { CheckoutFact, Item, PaymentFact, PaymentReason, PaymentStatus } from "../../model/facts";
import { earliest } from "../../model/time";
import { fromStripeAmount } from "./money";
import type { Invoice, Line, Purchase, Session } from "./schemas";

/** Nothing for an invoice outside a subscription: it repeats a purchase that its session reports. */
export function invoiceFacts(invoice: Invoice): PaymentFact[] {
  const details = invoice.parent?.subscription_details;
  if (!details || invoice.status === "draft") return [];
  const { reference, forUsage } = details.metadata;
  const items = forUsage ? [] : boughtItems(invoice.lines.data);
  // One that only gives credit is no payment.
  if (items.length === 0 && invoice.amount_due === 0) return [];
  const status = invoiceStatus(invoice);
  const intent = intentsOf(invoice).find(({ paid }) => paid);
  const sum = (parts: Invoice["total_taxes"]): number => (parts ?? []).reduce((total, { amount }) => total + amount, 0);
  return [
    {
      kind: "payment",
      id: invoice.id,
      owner: { customerId: invoice.customer ?? undefined, reference },
      subscriptionId: forUsage ? null : details.subscription,
      chargeId: intent?.id ?? null,
      status,
      reason: forUsage ? "usage" : invoiceReason(invoice),
      amount: fromStripeAmount(invoice.amount_due, invoice.currency),
      tax: fromStripeAmount(sum(invoice.total_taxes), invoice.currency),
      discount: fromStripeAmount(sum(invoice.total_discount_amounts), invoice.currency),
      currency: invoice.currency,
      items,
      creditedFrom: earliest(invoice.lines.data.filter((line) => line.amount < 0).map((line) => line.period.start)),
      billedAt: invoice.status_transitions.finalized_at ?? invoice.created,
      paidAt: status === "paid" ? (invoice.status_transitions.paid_at ?? invoice.created) : null,
      failedAttempts:
        status === "paid" || status === "pending" ? Math.max(0, invoice.attempt_count - 1) : invoice.attempt_count,
      nextAttemptAt: status === "failed" ? invoice.next_payment_attempt : null,
      invoiceUrl: invoice.hosted_invoice_url,
    },
  ];
}

/** Only a read has these, and their status only where it expanded them. */
export function intentsOf(invoice: Invoice): { id: string; status?: string; paid: boolean }[] {
  return (invoice.payments?.data ?? []).flatMap(({ status, payment: { payment_intent: intent } }) =>
    intent ? [{ ...(typeof intent === "string" ? { id: intent } : intent), paid: status === "paid" }] : [],
  );
}

function invoiceStatus(invoice: Invoice): PaymentStatus {
  if (invoice.status === "paid") return "paid";
  if (invoice.status !== "open") return "void";
  const onItsWay = intentsOf(invoice).some(({ status }) => status === "processing");
  return invoice.attempt_count === 0 || onItsWay ? "pending" : "failed";
}

function invoiceReason(invoice: Invoice): PaymentReason {
  // A trial's lines are free in themselves. A 100% discount leaves the lines' amounts as they are.
  const free = invoice.subtotal === 0 && invoice.lines.data.every((line) => line.amount === 0);
  if (invoice.billing_reason === "subscription_cycle") return "renewal";
  if (invoice.billing_reason === "subscription_create") return free ? "trial" : "subscription_start";
  return free ? "trial" : "adjustment";
}

function isProration(line: Line): boolean {
  return (line.parent?.subscription_item_details ?? line.parent?.invoice_item_details)?.proration ?? false;
}

function boughtItems(lines: Line[]): Item[] {
  return lines
    .filter((line) => line.amount >= 0)
    .toSorted((a, b) => Number(isProration(a)) - Number(isProration(b)) || +b.period.start - +a.period.start)
    .flatMap(({ pricing, quantity, period }) => {
      const price = pricing?.price_details;
      if (!price) return [];
      return [
        {
          priceId: price.price,
          productId: price.product ?? null,
          quantity,
          periodStart: period.start,
          periodEnd: period.end,
        },
      ];
    });
}

export function checkoutFacts({ id, status }: Pick<Session, "id" | "status">): CheckoutFact[] {
  return status === "open" ? [] : [{ kind: "checkout", id, status: status === "complete" ? "completed" : "expired" }];
}

export function purchaseFact(session: Purchase): PaymentFact {
  const intent = session.payment_intent;
  const status = purchaseStatus(session);
  const billedAt = intent?.latest_charge?.created ?? session.created;
  return {
    kind: "payment",
    // A free order has no payment intent.
    id: intent?.id ?? session.id,
    owner: { customerId: session.customer ?? undefined, checkoutId: session.id, reference: session.metadata.reference },
    subscriptionId: null,
    chargeId: null,
    status,
    reason: "purchase",
    amount: fromStripeAmount(session.amount_total, session.currency),
    tax: fromStripeAmount(session.total_details?.amount_tax ?? 0, session.currency),
    discount: fromStripeAmount(session.total_details?.amount_discount ?? 0, session.currency),
    currency: session.currency,
    items: session.line_items.data.map(({ price, quantity }) => ({
      priceId: price.id,
      productId: price.product ?? null,
      quantity,
      periodStart: null,
      periodEnd: null,
    })),
    creditedFrom: null,
    billedAt,
    paidAt: status === "paid" ? billedAt : null,
    failedAttempts: status === "failed" ? 1 : 0,
    nextAttemptAt: null,
    invoiceUrl: session.invoice?.hosted_invoice_url ?? intent?.latest_charge?.receipt_url ?? null,
  };
}

function purchaseStatus({ payment_status, payment_intent }: Purchase): PaymentStatus {
  if (payment_status !== "unpaid") return "paid";
  // A bank payment completes its session unpaid, and only the intent shows how it ended.
  return ["requires_payment_method", "canceled"].includes(payment_intent?.status ?? "") ? "failed" : "pending";
}
