import { createHmac } from "node:crypto";
import { customerOf } from "../../engine/customers";
import type { EngineEvent, Invoice, Reversal, Subscription } from "../../engine/model";
import { seconds } from "../../engine/time";
import { type Context, newId } from "./context";
import { renderAdjustments } from "./render/adjustment";
import { renderSubscription } from "./render/subscription";
import { renderCheckout, renderInvoice } from "./render/transaction";

type Announcement = [type: string, data: object | undefined];

export const EVENT_TYPES = Object.entries({
  transaction: "paid completed canceled payment_failed past_due",
  subscription: "created updated activated trialing past_due paused resumed canceled",
  adjustment: "created updated",
}).flatMap(([entity, names]) => names.split(" ").map((name) => `${entity}.${name}`));

export function sign(body: string, secret: string): Record<string, string> {
  const time = seconds(Date.now());
  return {
    "paddle-signature": `ts=${time};h1=${createHmac("sha256", secret).update(`${time}:${body}`).digest("hex")}`,
  };
}

/** Each event is at least a microsecond after the last, even while the clock stands still. */
function occurredAt({ engine, sequence }: Context): string {
  const micros = Math.max(engine.now() * 1000, (sequence.find("last")?.micros ?? 0) + 1);
  sequence.put({ id: "last", micros });
  return new Date(Math.floor(micros / 1000)).toISOString().replace("Z", `${String(micros % 1000).padStart(3, "0")}Z`);
}

export function announce(context: Context, event: EngineEvent): void {
  const { email } = context.engine.customers.get(customerOf(event));
  for (const [type, data] of announcementsOf(context, event)) {
    const eventId = newId("evt");
    const body = JSON.stringify({
      event_id: eventId,
      event_type: type,
      occurred_at: occurredAt(context),
      notification_id: newId("ntf"),
      data,
    });
    context.host.send({ eventId, type, email, body });
  }
}

function announcementsOf(context: Context, event: EngineEvent): Announcement[] {
  switch (event.type) {
    case "checkout.expired":
      return [["transaction.canceled", renderCheckout(context, event.checkout)]];
    case "subscription.created":
      return event.subscription.status === "incomplete" ? [] : started(context, event.subscription);
    case "subscription.changed":
      return event.previous.status === "incomplete"
        ? started(context, event.subscription)
        : changed(context, event.subscription, event.previous);
    case "invoice.paid":
      return paid(context, event.invoice);
    case "invoice.attempt_failed": {
      const data = renderInvoice(context, event.invoice);
      const failed: Announcement = [
        "transaction.payment_failed",
        { ...data, status: event.invoice.failures === 1 ? "billed" : data.status },
      ];
      return event.invoice.checkoutId ? [failed] : [failed, ["transaction.past_due", data]];
    }
    case "invoice.voided":
      return [["transaction.canceled", renderInvoice(context, event.invoice)]];
    case "reversal.created":
    case "reversal.changed":
      return adjusted(context, event.reversal, event.type === "reversal.created");
    default:
      return [];
  }
}

function started(context: Context, subscription: Subscription): Announcement[] {
  const data = renderSubscription(context, subscription);
  const transaction_id =
    subscription.latestInvoiceId && context.engine.invoices.get(subscription.latestInvoiceId).checkoutId;
  return [
    ["subscription.created", { ...data, transaction_id }],
    [data.status === "trialing" ? "subscription.trialing" : "subscription.activated", data],
  ];
}

function changed(context: Context, subscription: Subscription, previous: Subscription): Announcement[] {
  const data = renderSubscription(context, subscription);
  const updated: Announcement = ["subscription.updated", data];
  if (subscription.status === previous.status) return [updated];
  const name =
    subscription.status !== "active" ? subscription.status : previous.status === "paused" ? "resumed" : "activated";
  return [updated, [`subscription.${name}`, data]];
}

function paid(context: Context, invoice: Invoice): Announcement[] {
  const data = renderInvoice(context, invoice);
  // At a checkout, `paid` comes before Paddle has made the subscription.
  const early = invoice.checkoutId ? { subscription_id: null, billing_period: null, billed_at: null } : {};
  return [
    ["transaction.paid", { ...data, ...early, status: "paid" }],
    ["transaction.completed", data],
  ];
}

function adjusted(context: Context, reversal: Reversal, created: boolean): Announcement[] {
  const [original, reverse] = renderAdjustments(context, reversal);
  if (reverse)
    return [
      ["adjustment.created", reverse],
      ["adjustment.updated", original],
    ];
  if (!created) return reversal.status === "lost" ? [] : [["adjustment.updated", original]];
  if (reversal.status !== "succeeded") return [["adjustment.created", original]];
  return [
    ["adjustment.created", { ...original, status: "pending_approval" }],
    ["adjustment.updated", original],
  ];
}
