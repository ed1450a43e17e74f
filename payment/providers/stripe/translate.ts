import type { z } from "zod";
import type { Lookup, Translation } from "../../facts";
import { withinSecond } from "../moments";
import { parsePayload } from "../parse";
import {
  envelopeSchema,
  eventSchema,
  type Invoice,
  invoiceSchema,
  type Session,
  sessionSchema,
  subscriptionSchema,
} from "./schemas";
import { checkoutFacts, invoiceFacts } from "./translate-payment";
import { subscriptionFact } from "./translate-subscription";

const NOTHING: Translation = { facts: [], lookups: [] };
const INVOICE_EVENTS =
  /^invoice\.(paid|payment_succeeded|payment_failed|payment_action_required|voided|marked_uncollectible)$/;

export function translate(payload: unknown): Translation {
  const { type } = parsePayload(envelopeSchema.pick({ type: true }), payload, "the Stripe event");

  if (type.startsWith("customer.subscription.")) {
    const { object, created } = unwrap(payload, subscriptionSchema, type);
    return { facts: [subscriptionFact(object, withinSecond(created))], lookups: [] };
  }
  if (INVOICE_EVENTS.test(type)) return translateInvoice(unwrap(payload, invoiceSchema, type).object);
  if (type.startsWith("checkout.session.")) return translateSession(unwrap(payload, sessionSchema, type).object);
  return NOTHING;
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
  if (invoice.lines.has_more) return { facts: [], lookups: [{ kind: "payment", id: invoice.id }] };
  return { facts: invoiceFacts(invoice), lookups: [] };
}

function translateSession(session: Session): Translation {
  // A session's event has neither its line items nor its subscription.
  const lookups: Lookup[] =
    session.status === "complete" && session.mode !== "setup" ? [{ kind: "checkout", id: session.id }] : [];
  return { facts: checkoutFacts(session), lookups };
}
