import { createHmac } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type Stripe from "stripe";
import { customerOf } from "../../engine/customers";
import type { EngineEvent, Invoice, Reversal, Subscription } from "../../engine/model";
import { seconds } from "../../engine/time";
import { API_VERSION, type Context, isInvoiced, randomId } from "./context";
import { renderCharge, renderInvoicePayments, renderPaymentIntent } from "./render/charge";
import { renderInvoice } from "./render/invoice";
import { renderDispute, renderRefund } from "./render/reversal";
import { renderSession } from "./render/session";
import { renderSubscription } from "./render/subscription";

type Announcement<Event = Stripe.Event> = Event extends Stripe.Event ? Pick<Event, "type" | "data"> : never;

/** By the real clock, because that is what the receiver's tolerance is measured against. */
export function sign(body: string, secret: string): Record<string, string> {
  const time = seconds(Date.now());
  return { "stripe-signature": `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}` };
}

export function announce(context: Context, event: EngineEvent): void {
  send(context, customerOf(event), announcementsOf(context, event));
}

export function send(context: Context, customerId: string, announcements: Announcement[]): void {
  const { email } = context.engine.customers.get(customerId);
  for (const announcement of announcements) {
    const envelope: Omit<Stripe.EventBase, "type" | "data"> = {
      id: randomId("evt"),
      object: "event",
      api_version: API_VERSION,
      created: seconds(context.engine.now()),
      livemode: false,
      pending_webhooks: 1,
      request: { id: null, idempotency_key: null },
    };
    // Indented as Stripe's are, so that a receiver which verifies re-encoded JSON fails here too.
    const body = JSON.stringify({ ...envelope, ...announcement }, null, 2);
    context.host.send({ eventId: envelope.id, type: announcement.type, email, body });
  }
}

function announcementsOf(context: Context, event: EngineEvent): Announcement[] {
  switch (event.type) {
    case "checkout.completed":
      return [{ type: "checkout.session.completed", data: { object: renderSession(context, event.checkout) } }];
    case "checkout.expired":
      return [{ type: "checkout.session.expired", data: { object: renderSession(context, event.checkout) } }];
    case "checkout.settled": {
      const data = { object: renderSession(context, event.checkout) };
      if (data.object.payment_status === "paid") return [{ type: "checkout.session.async_payment_succeeded", data }];
      return [{ type: "checkout.session.async_payment_failed", data }];
    }
    case "subscription.created":
      return [
        { type: "customer.subscription.created", data: { object: renderSubscription(context, event.subscription) } },
      ];
    case "subscription.trial_ending":
      return [
        {
          type: "customer.subscription.trial_will_end",
          data: { object: renderSubscription(context, event.subscription) },
        },
      ];
    case "subscription.changed":
      return subscriptionChanged(context, event.subscription, event.previous);
    case "reversal.created":
    case "reversal.changed":
      return reversalChanged(context, event.reversal, event.type === "reversal.created");
    case "invoice.paid":
      return invoicePaid(context, event.invoice);
    case "invoice.attempt_failed":
      return attemptFailed(context, event.invoice);
    case "invoice.voided":
      if (!isInvoiced(context, event.invoice)) return [];
      return [{ type: "invoice.voided", data: { object: renderInvoice(context, event.invoice) } }];
  }
}

function subscriptionChanged(context: Context, subscription: Subscription, previous: Subscription): Announcement[] {
  const object = renderSubscription(context, subscription);
  if (subscription.status === "canceled") return [{ type: "customer.subscription.deleted", data: { object } }];

  const changed = Object.entries(renderSubscription(context, previous)).filter(
    ([key, value]) => !isDeepStrictEqual(value, object[key as keyof Stripe.Subscription]),
  );
  if (changed.length === 0) return [];
  const all: Announcement[] = [
    { type: "customer.subscription.updated", data: { object, previous_attributes: Object.fromEntries(changed) } },
  ];
  const [was, is] = [previous.status === "paused", subscription.status === "paused"];
  if (is && !was) all.push({ type: "customer.subscription.paused", data: { object } });
  if (was && !is) all.push({ type: "customer.subscription.resumed", data: { object } });
  if (previous.pending && !subscription.pending) {
    const applied = context.engine.invoices.get(previous.pending.invoiceId).status === "paid";
    all.push({
      type: applied ? "customer.subscription.pending_update_applied" : "customer.subscription.pending_update_expired",
      data: { object },
    });
  }
  return all;
}

function reversalChanged(context: Context, reversal: Reversal, created: boolean): Announcement[] {
  if (reversal.kind === "dispute") {
    return [
      {
        type: created ? "charge.dispute.created" : "charge.dispute.closed",
        data: { object: renderDispute(context, reversal) },
      },
    ];
  }
  const data = { object: renderRefund(context, reversal) };
  if (!created) return [{ type: reversal.status === "failed" ? "refund.failed" : "refund.updated", data }];
  const charge = renderCharge(context, context.engine.charges.get(String(data.object.charge)));
  return [
    { type: "refund.created", data },
    { type: "charge.refunded", data: { object: charge } },
  ];
}

function invoicePaid(context: Context, invoice: Invoice): Announcement[] {
  const all: Announcement[] = [];
  if (invoice.latestChargeId) {
    const charge = context.engine.charges.get(invoice.latestChargeId);
    all.push({ type: "charge.succeeded", data: { object: renderCharge(context, charge) } });
    all.push({ type: "payment_intent.succeeded", data: { object: renderPaymentIntent(context, invoice) } });
  }
  if (!isInvoiced(context, invoice)) return all;
  all.push({ type: "invoice.paid", data: { object: renderInvoice(context, invoice) } });
  for (const object of renderInvoicePayments(invoice)) all.push({ type: "invoice_payment.paid", data: { object } });
  return all;
}

function attemptFailed(context: Context, invoice: Invoice): Announcement[] {
  if (!isInvoiced(context, invoice)) return [];
  const data = { object: renderInvoice(context, invoice) };
  const all: Announcement[] = [{ type: "invoice.payment_failed", data }];
  if (renderPaymentIntent(context, invoice).status === "requires_action") {
    all.push({ type: "invoice.payment_action_required", data });
  }
  return all;
}
