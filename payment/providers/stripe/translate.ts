import type { z } from "zod";
import type { Lookup, Translation } from "../../model/facts";
import { translation } from "../facts";
import { withinSecond } from "../moments";
import { parsePayload } from "../parse";
import {
  chargeSchema,
  disputeSchema,
  envelopeSchema,
  eventSchema,
  type Invoice,
  invoiceSchema,
  refundSchema,
  type Session,
  scheduleEventSchema,
  sessionSchema,
  subscriptionSchema,
} from "./schemas";
import { checkoutFacts, invoiceFacts } from "./translate-payment";
import { disputeFacts, refundFacts } from "./translate-reversal";
import { planFacts } from "./translate-subscription";

const typeSchema = envelopeSchema.pick({ type: true });
const NOTHING: Translation = translation([]);
const INVOICE_EVENTS =
  /^invoice\.(paid|payment_succeeded|payment_failed|payment_action_required|voided|marked_uncollectible)$/;

export function translate(payload: unknown): Translation {
  const { type } = parsePayload(typeSchema, payload, "the Stripe event");

  if (type.startsWith("customer.subscription.")) {
    const { object, created } = unwrap(payload, subscriptionSchema, type);
    // An event has only the schedule's id, and the pending change is in its phases.
    if (typeof object.schedule === "string") return lookUp("subscription", object.id);
    return translation(planFacts(object, withinSecond(created)));
  }
  if (type.startsWith("subscription_schedule.")) {
    const { object } = unwrap(payload, scheduleEventSchema, type);
    return lookUp("subscription", object.subscription ?? object.released_subscription);
  }
  if (INVOICE_EVENTS.test(type)) return translateInvoice(unwrap(payload, invoiceSchema, type).object);
  if (type.startsWith("checkout.session.")) return translateSession(unwrap(payload, sessionSchema, type).object);

  // A reversal names a payment intent, and only a read can say which invoice that paid.
  if (type.startsWith("refund.")) {
    const { object, created } = unwrap(payload, refundSchema, type);
    return { ...lookUp("reversals", object.payment_intent), facts: refundFacts(object, withinSecond(created)) };
  }
  if (type.startsWith("charge.dispute.")) {
    const { object, created } = unwrap(payload, disputeSchema, type);
    return { ...lookUp("reversals", object.payment_intent), facts: disputeFacts(object, withinSecond(created)) };
  }
  if (type === "charge.refunded") return lookUp("reversals", unwrap(payload, chargeSchema, type).object.payment_intent);
  return NOTHING;
}

function lookUp(kind: Lookup["kind"], id: string | null | undefined): Translation {
  return { facts: [], lookups: id ? [{ kind, id }] : [] };
}

/** The shape decides whether we can read an event. The version that it declares only explains a failure. */
function unwrap<Output>(
  payload: unknown,
  schema: z.ZodType<Output>,
  type: string,
): { object: Output; created: number } {
  const event = parsePayload(eventSchema, payload, `Stripe's ${type}`);
  const cure = `It has API version ${event.api_version ?? "unknown"}; the webhook endpoint needs 2025-03-31.basil or later.`;
  return { object: parsePayload(schema, event.data.object, `Stripe's ${type}`, cure), created: event.created };
}

function translateInvoice(invoice: Invoice): Translation {
  if (invoice.lines.has_more) return lookUp("payment", invoice.id);
  return translation(invoiceFacts(invoice));
}

function translateSession(session: Session): Translation {
  // A session's event has neither its line items nor its subscription.
  const lookups: Lookup[] =
    session.status === "complete" && session.mode !== "setup" ? [{ kind: "checkout", id: session.id }] : [];
  return { facts: checkoutFacts(session), lookups };
}
