import { z } from "zod";
import { expireCheckout } from "../../../engine/checkouts";
import type { Checkout } from "../../../engine/model";
import { type Endpoint, endpoint } from "../api";
import { type Context, paymentIntentId } from "../context";
import { lookUp } from "../errors";
import { listOf, listParams, pageOf, pageParams } from "../lists";
import { text } from "../params";
import { renderLineItems, renderSession } from "../render/session";
import { createSession, sessionParams } from "./create-session";

const filters = {
  customer: text.optional(),
  payment_intent: text.optional(),
  subscription: text.optional(),
  status: z.enum(["open", "complete", "expired"]).optional(),
};

export const checkoutEndpoints: Endpoint[] = [
  endpoint("POST /v1/checkout/sessions", sessionParams, (context, params) =>
    renderSession(context, createSession(context, params)),
  ),
  endpoint("GET /v1/checkout/sessions/:id", {}, (context, _, id) => renderSession(context, session(context, id))),
  endpoint("POST /v1/checkout/sessions/:id/expire", {}, (context, _, id) =>
    renderSession(context, expireCheckout(context.engine, session(context, id).id)),
  ),
  endpoint("GET /v1/checkout/sessions/:id/line_items", pageParams, (context, params, id) =>
    pageOf(`/v1/checkout/sessions/${id}/line_items`, renderLineItems(context, session(context, id).id), params),
  ),
  endpoint("GET /v1/checkout/sessions", { ...listParams, ...filters }, (context, params) =>
    listOf("/v1/checkout/sessions", params, {
      table: context.engine.checkouts,
      group: params.customer && lookUp(context.engine.customers, "customer", params.customer, "customer").id,
      where: (checkout) =>
        checkout.status === (params.status ?? checkout.status) &&
        checkout.subscriptionId === (params.subscription ?? checkout.subscriptionId) &&
        (!params.payment_intent || intentOf(context, checkout) === params.payment_intent),
      render: (checkout) => renderSession(context, checkout),
    }),
  ),
];

function session({ engine }: Context, id: string): Checkout {
  return lookUp(engine.checkouts, "checkout.session", id);
}

/** A subscription's payment intent belongs to its invoice, so it leads to no session. */
function intentOf({ engine }: Context, { invoiceId, subscriptionId }: Checkout): string | null {
  return invoiceId && !subscriptionId ? paymentIntentId(engine.invoices.get(invoiceId)) : null;
}
