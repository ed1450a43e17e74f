import type Stripe from "stripe";
import { now } from "../../model/clock";
import type { Fact, Lookup, Moment } from "../../model/facts";
import { aroundOurTime, beforeReply } from "../moments";
import { parsePayload } from "../parse";
import { withStripe } from "./client";
import {
  disputeSchema,
  type Invoice,
  invoiceSchema,
  purchaseSchema,
  refundSchema,
  sessionSchema,
  subscriptionSchema,
} from "./schemas";
import { checkoutFacts, invoiceFacts, purchaseFact } from "./translate-payment";
import { disputeFacts, refundFacts } from "./translate-reversal";
import { planFacts } from "./translate-subscription";

export interface Timed<Reply> {
  reply: Reply;
  asOf: Moment;
}

export const WITH_SCHEDULE = { expand: ["schedule"] };
export const PURCHASE_DETAILS = ["line_items", "invoice", "payment_intent.latest_charge"];

export function read({ kind, id }: Lookup): Promise<Fact[]> {
  return withStripe(async (stripe) => {
    switch (kind) {
      case "subscription":
        return readSubscription(stripe, id);
      case "payment":
        return readPayment(stripe, id);
      case "reversals":
        return readReversals(stripe, id);
      case "customer":
      case "holdings":
        return [];
      case "checkout":
        return readSession(stripe, id);
    }
  });
}

/** Stripe's objects have no time of their own, so the reply's `Date` header dates them by Stripe's clock. */
export async function timed<Reply>(call: () => Promise<Stripe.Response<Reply>>): Promise<Timed<Reply>> {
  const started = performance.now();
  const reply = await call();
  const sentAt = new Date(reply.lastResponse.headers.date ?? Number.NaN);
  return {
    reply,
    asOf: Number.isNaN(+sentAt) ? aroundOurTime(now()) : beforeReply(sentAt, performance.now() - started),
  };
}

export function subscriptionFacts({ reply, asOf }: Timed<Stripe.Subscription>): Fact[] {
  return planFacts(parsePayload(subscriptionSchema, reply, "Stripe's subscription"), asOf);
}

export async function readSubscription(stripe: Stripe, id: string): Promise<Fact[]> {
  return subscriptionFacts(await timed(() => stripe.subscriptions.retrieve(id, WITH_SCHEDULE)));
}

export async function readInvoice(stripe: Stripe, id: string): Promise<Invoice> {
  const invoice = await stripe.invoices.retrieve(id, { expand: ["payments.data.payment.payment_intent"] });
  if (invoice.lines.has_more) {
    invoice.lines.data = await stripe.invoices.listLineItems(id, { limit: 100 }).autoPagingToArray({ limit: 1000 });
  }
  return parsePayload(invoiceSchema, invoice, "Stripe's invoice");
}

/** By the id of an invoice, or of the payment intent behind an invoice or a purchase. */
async function readPayment(stripe: Stripe, id: string): Promise<Fact[]> {
  if (!id.startsWith("pi_")) return invoiceFacts(await readInvoice(stripe, id));
  const links = await stripe.invoicePayments.list({ payment: { type: "payment_intent", payment_intent: id } });
  const invoice = links.data[0]?.invoice;
  const facts = invoice
    ? invoiceFacts(await readInvoice(stripe, typeof invoice === "string" ? invoice : invoice.id))
    : [];
  if (facts.length > 0) return facts;
  const [session] = (await stripe.checkout.sessions.list({ payment_intent: id })).data;
  return session ? readSession(stripe, session.id) : [];
}

async function readReversals(stripe: Stripe, id: string): Promise<Fact[]> {
  const payment = await readPayment(stripe, id);
  const intent = id.startsWith("pi_") ? id : payment.find((fact) => fact.kind === "payment")?.chargeId;
  if (!intent) return payment;
  const [refunds, disputes] = await Promise.all([
    timed(() => stripe.refunds.list({ payment_intent: intent, limit: 100 })),
    timed(() => stripe.disputes.list({ payment_intent: intent, limit: 100 })),
  ]);
  return [...payment, ...listedRefunds(refunds), ...listedDisputes(disputes)];
}

export function listedRefunds({ reply, asOf }: Timed<Stripe.ApiList<Stripe.Refund>>): Fact[] {
  return reply.data.flatMap((refund) => refundFacts(parsePayload(refundSchema, refund, "Stripe's refund"), asOf));
}

export function listedDisputes({ reply, asOf }: Timed<Stripe.ApiList<Stripe.Dispute>>): Fact[] {
  return reply.data.flatMap((dispute) => disputeFacts(parsePayload(disputeSchema, dispute, "Stripe's dispute"), asOf));
}

/** Takes a session that has `PURCHASE_DETAILS` expanded. */
export function purchaseFacts(session: Stripe.Checkout.Session): Fact[] {
  if (session.mode !== "payment" || session.status !== "complete") return [];
  return [purchaseFact(parsePayload(purchaseSchema, session, "Stripe's checkout session"))];
}

async function readSession(stripe: Stripe, id: string): Promise<Fact[]> {
  const reply = await stripe.checkout.sessions.retrieve(id, { expand: PURCHASE_DETAILS });
  const session = parsePayload(sessionSchema, reply, "Stripe's checkout session");
  const subscribed = session.status === "complete" && session.mode === "subscription";
  const bought = await Promise.all([
    subscribed && session.subscription ? readSubscription(stripe, session.subscription) : [],
    subscribed && session.invoice ? readPayment(stripe, session.invoice) : [],
  ]);
  return [...checkoutFacts(session), ...purchaseFacts(reply), ...bought.flat()];
}
