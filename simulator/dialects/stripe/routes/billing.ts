import type Stripe from "stripe";
import { z } from "zod";
import { createCustomer } from "../../../engine/customers";
import type { Invoice, Subscription } from "../../../engine/model";
import { seconds } from "../../../engine/time";
import { type Endpoint, endpoint } from "../api";
import { type Context, isInvoiced, randomId } from "../context";
import { lookUp, missing } from "../errors";
import { listOf, listParams, pageOf, pageParams } from "../lists";
import { locale, mergeMetadata, metadata, text, webUrl } from "../params";
import { renderCustomer } from "../render/catalog";
import { nulls } from "../render/fields";
import { renderInvoice, renderInvoiceLines } from "../render/invoice";
import { renderSubscription } from "../render/subscription";

const email = z
  .string()
  .max(512)
  .regex(/^[^\s@]+@[^\s@]+$/, "not an email address");
const subscriptionStatus = z.enum(
  "all active canceled incomplete incomplete_expired past_due paused trialing unpaid".split(" "),
);
const invoiceStatus = z.enum(["draft", "open", "paid", "uncollectible", "void"]);

export const billingEndpoints: Endpoint[] = [
  endpoint(
    "POST /v1/customers",
    { email: email.optional(), name: z.string().max(256).optional(), metadata },
    ({ engine }, params) =>
      renderCustomer(
        createCustomer(engine, {
          email: params.email ?? "",
          name: params.name || null,
          metadata: mergeMetadata(params.metadata),
        }),
      ),
  ),
  endpoint("GET /v1/customers/:id", {}, ({ engine }, _, id) =>
    renderCustomer(lookUp(engine.customers, "customer", id)),
  ),

  endpoint("GET /v1/subscriptions/:id", {}, (context, _, id) =>
    renderSubscription(context, lookUp(context.engine.subscriptions, "subscription", id)),
  ),
  endpoint(
    "GET /v1/subscriptions",
    { ...listParams, customer: text.optional(), status: subscriptionStatus.optional() },
    (context, params) => {
      const where = ({ status }: Subscription): boolean =>
        params.status ? ["all", status].includes(params.status) : status !== "canceled";
      const render = (subscription: Subscription): Stripe.Subscription => renderSubscription(context, subscription);
      const group = params.customer && knownCustomer(context, params.customer);
      const list = listOf("/v1/subscriptions", params, { table: context.engine.subscriptions, group, where, render });
      return {
        ...list,
        data: [...(group ? context.metered.group(group).filter(where).map(render) : []), ...list.data],
      };
    },
  ),

  endpoint("GET /v1/invoices/:id", {}, (context, _, id) => renderInvoice(context, knownInvoice(context, id))),
  endpoint("GET /v1/invoices/:id/lines", pageParams, (context, params, id) =>
    pageOf(`/v1/invoices/${id}/lines`, renderInvoiceLines(context, knownInvoice(context, id)), params),
  ),
  endpoint(
    "GET /v1/invoices",
    { ...listParams, customer: text.optional(), subscription: text.optional(), status: invoiceStatus.optional() },
    (context, params) => {
      const { invoices, subscriptions } = context.engine;
      const subscriber =
        params.subscription && lookUp(subscriptions, "subscription", params.subscription, "subscription").customerId;
      return listOf("/v1/invoices", params, {
        table: invoices,
        group: params.customer ? knownCustomer(context, params.customer) : subscriber,
        where: (invoice) =>
          isInvoiced(context, invoice) &&
          invoice.status === (params.status ?? invoice.status) &&
          invoice.subscriptionId === (params.subscription ?? invoice.subscriptionId),
        render: (invoice) => renderInvoice(context, invoice),
      });
    },
  ),

  endpoint(
    "POST /v1/billing_portal/sessions",
    { customer: text, return_url: webUrl.optional(), locale: locale.optional() },
    (context, params): Stripe.BillingPortal.Session => {
      const { id, customerId, returnUrl } = context.host.portals.put({
        id: randomId("bps"),
        customerId: knownCustomer(context, params.customer),
        returnUrl: params.return_url ?? null,
      });
      return {
        id,
        object: "billing_portal.session",
        created: seconds(context.engine.now()),
        configuration: "bpc_simulator",
        customer: customerId,
        url: context.host.pageUrl("portal", id),
        return_url: returnUrl,
        locale: params.locale ?? null,
        livemode: false,
        ...nulls("customer_account flow on_behalf_of"),
      };
    },
  ),
];

function knownCustomer({ engine }: Context, id: string): string {
  return lookUp(engine.customers, "customer", id, "customer").id;
}

export function knownInvoice(context: Context, id: string): Invoice {
  const invoice = lookUp(context.engine.invoices, "invoice", id);
  if (!isInvoiced(context, invoice)) throw missing("invoice", id);
  return invoice;
}
