import type Stripe from "stripe";
import { now } from "../../clock";
import type { Fact, Lookup, Moment } from "../../facts";
import { aroundOurTime, beforeReply } from "../moments";
import { parsePayload } from "../parse";
import { withStripe } from "./client";
import { invoiceSchema, purchaseSchema, sessionSchema, subscriptionSchema } from "./schemas";
import { checkoutFacts, invoiceFacts, purchaseFact } from "./translate-payment";
import { subscriptionFact } from "./translate-subscription";

export function read({ kind, id }: Lookup): Promise<Fact[]> {
  return withStripe((stripe) => {
    switch (kind) {
      case "subscription":
        return readSubscription(stripe, id);
      case "payment":
        return readInvoice(stripe, id);
      case "checkout":
        return readSession(stripe, id);
    }
  });
}

/** A subscription has no time of its own, so the reply's `Date` header dates it by Stripe's clock. */
async function timed<Reply>(call: () => Promise<Stripe.Response<Reply>>): Promise<{ reply: Reply; asOf: Moment }> {
  const started = performance.now();
  const reply = await call();
  const sentAt = new Date(reply.lastResponse.headers.date ?? Number.NaN);
  return {
    reply,
    asOf: Number.isNaN(+sentAt) ? aroundOurTime(now()) : beforeReply(sentAt, performance.now() - started),
  };
}

async function readSubscription(stripe: Stripe, id: string): Promise<Fact[]> {
  const { reply, asOf } = await timed(() => stripe.subscriptions.retrieve(id));
  return [subscriptionFact(parsePayload(subscriptionSchema, reply, "Stripe's subscription"), asOf)];
}

async function readInvoice(stripe: Stripe, id: string): Promise<Fact[]> {
  const invoice = await stripe.invoices.retrieve(id, { expand: ["payments.data.payment.payment_intent"] });
  if (invoice.lines.has_more) {
    invoice.lines.data = await stripe.invoices.listLineItems(id, { limit: 100 }).autoPagingToArray({ limit: 1000 });
  }
  return invoiceFacts(parsePayload(invoiceSchema, invoice, "Stripe's invoice"));
}

async function readSession(stripe: Stripe, id: string): Promise<Fact[]> {
  const reply = await stripe.checkout.sessions.retrieve(id, {
    expand: ["line_items", "invoice", "payment_intent.latest_charge"],
  });
  const session = parsePayload(sessionSchema, reply, "Stripe's checkout session");
  const ending = checkoutFacts(session);
  if (session.status !== "complete") return ending;
  if (session.mode === "payment")
    return [...ending, purchaseFact(parsePayload(purchaseSchema, reply, "Stripe's checkout session"))];
  const bought = await Promise.all([
    session.subscription ? readSubscription(stripe, session.subscription) : [],
    session.invoice ? readInvoice(stripe, session.invoice) : [],
  ]);
  return [...ending, ...bought.flat()];
}
