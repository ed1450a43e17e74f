import { z } from "zod";
import { createCustomer } from "../../engine/customers";
import { mainLine } from "../../engine/lines";
import type { Charge, Checkout, Customer, Engine, Subscription } from "../../engine/model";
import { Refusal } from "../../engine/refusal";
import { refund, reversed } from "../../engine/reversals";
import { cancelSubscription, uncancelSubscription } from "../../engine/subscriptions";
import type { Context } from "../kit/context";
import { type Endpoint, endpointsFor, lookUp, paged, pageSize } from "../kit/rest";
import { openCheckout, portalUrl, started } from "../kit/selling";

const endpoint = endpointsFor<Context>();
const text = z.string();

function findCustomer(engine: Engine, externalId: string): Customer | undefined {
  return engine.customers.all().find(({ metadata }) => metadata.externalId === externalId);
}

function customerOf(engine: Engine, externalId: string): Customer {
  return lookUp(engine.customers, findCustomer(engine, externalId)?.id ?? externalId);
}

function renderSubscription({ changedAt }: Context, subscription: Subscription): object {
  const { id, customerId, priceId, metadata, status, period, cancellation, ended, trial } = subscription;
  return {
    id,
    customerId,
    priceId,
    metadata,
    livemode: false,
    status: cancellation && (status === "active" || status === "trialing") ? "cancellation_scheduled" : status,
    startDate: subscription.createdAt,
    updatedAt: Math.floor(changedAt(id) / 1000),
    canceledAt: ended?.at ?? null,
    cancelScheduledAt: cancellation?.at ?? null,
    currentBillingPeriodStart: period.start,
    currentBillingPeriodEnd: period.end,
    trialEnd: trial?.end ?? null,
  };
}

/** One for each attempt. */
function renderPayment({ engine, host }: Context, { id, invoiceId, status, createdAt }: Charge): object {
  const invoice = engine.invoices.get(invoiceId);
  const refundedAmount = status === "succeeded" ? reversed(engine, invoice, ["succeeded"]) : 0;
  return {
    id,
    invoiceId,
    livemode: false,
    customerId: invoice.customerId,
    subscriptionId: invoice.subscriptionId,
    status: refundedAmount === invoice.due ? "refunded" : status === "declined" ? "failed" : status,
    amount: invoice.due,
    taxAmount: invoice.tax,
    currency: invoice.currency,
    refundedAmount,
    refundedAt: engine.reversals.group(invoiceId).at(-1)?.createdAt ?? null,
    chargeDate: createdAt,
    receiptURL: host.pageUrl("invoice", invoiceId),
  };
}

function renderSession({ host }: Context, { id, status, customerId }: Checkout): object {
  return {
    checkoutSession: { id, customerId, status: status === "complete" ? "succeeded" : status },
    url: host.pageUrl("checkout", id),
  };
}

function list<Row>(
  path: string,
  rows: (engine: Engine) => Row[],
  render: (context: Context, row: Row) => object,
): Endpoint<Context> {
  return endpoint(
    `GET /api/v1/${path}`,
    { cursor: z.coerce.number().default(1), limit: pageSize },
    (context, { cursor, limit }) => {
      const page = paged(rows(context.engine), cursor, limit);
      return {
        data: page.rows.map((row) => render(context, row)),
        hasMore: cursor < page.pages,
        total: page.total,
        nextCursor: String(cursor + 1),
      };
    },
  );
}

const subscriptionReply = (context: Context, id: string): object => ({
  subscription: renderSubscription(context, lookUp(context.engine.subscriptions, id)),
});
const paymentReply = (context: Context, id: string): object => ({
  payment: renderPayment(context, lookUp(context.engine.charges, id)),
});

const session = z.strictObject({
  type: z.literal("product"),
  customerExternalId: text,
  priceId: text,
  successUrl: z.url(),
  cancelUrl: z.url(),
  outputMetadata: z.record(text, text),
});

export const endpoints: Endpoint<Context>[] = [
  list("subscriptions", started, renderSubscription),
  list("payments", (engine) => engine.charges.all(), renderPayment),
  endpoint("GET /api/v1/subscriptions/:id", {}, (context, _, id) => subscriptionReply(context, id)),
  endpoint("GET /api/v1/payments/:id", {}, (context, _, id) => paymentReply(context, id)),
  endpoint("GET /api/v1/checkout-sessions/:id", {}, (context, _, id) =>
    renderSession(context, lookUp(context.engine.checkouts, id)),
  ),
  endpoint("GET /api/v1/customers/:id", {}, ({ engine }, _, id) => ({ customer: { id: customerOf(engine, id).id } })),
  endpoint("GET /api/v1/customers/:id/billing", {}, (context, _, id) => ({
    billingPortalUrl: portalUrl(context, customerOf(context.engine, id).id),
  })),

  endpoint("GET /api/v1/invoices/:id", {}, ({ engine }, _, id) => {
    const { checkoutId, createdAt, lines } = lookUp(engine.invoices, id);
    const period = checkoutId ? null : mainLine(lines).period;
    return {
      invoice: {
        id,
        type: checkoutId ? "purchase" : "subscription",
        invoiceDate: createdAt,
        billingPeriodStartDate: period?.start,
        billingPeriodEndDate: period?.end,
      },
      invoiceLineItems: lines.map(({ priceId, quantity }) => ({ priceId, quantity })),
    };
  }),

  endpoint(
    "POST /api/v1/customers",
    { customer: z.object({ externalId: text, email: text, name: text }) },
    ({ engine }, { customer: { externalId, ...details } }) => {
      if (findCustomer(engine, externalId)) throw new Refusal("That external id is taken.", 409);
      return { data: { customer: { id: createCustomer(engine, { ...details, metadata: { externalId } }).id } } };
    },
  ),

  endpoint("POST /api/v1/checkout-sessions", { checkoutSession: session }, (context, { checkoutSession: input }) => {
    const { priceId, successUrl, cancelUrl, outputMetadata: metadata } = input;
    const customerId = customerOf(context.engine, input.customerExternalId).id;
    return renderSession(
      context,
      openCheckout(
        context.engine,
        { priceId, quantity: 1 },
        { customerId, successUrl, cancelUrl, metadata, taxed: false },
      ),
    );
  }),

  endpoint(
    "POST /api/v1/payments/:id/refund",
    { partialAmount: z.int().optional() },
    (context, { partialAmount: amount }, id) => {
      const { engine } = context;
      refund(engine, engine.invoices.get(lookUp(engine.charges, id).invoiceId), { amount, outcome: "succeeded" });
      return paymentReply(context, id);
    },
  ),

  endpoint(
    "POST /api/v1/subscriptions/:id/cancel",
    { cancellation: z.object({ timing: z.enum(["immediately", "at_end_of_current_billing_period"]) }) },
    (context, { cancellation }, id) => {
      cancelSubscription(
        context.engine,
        lookUp(context.engine.subscriptions, id).id,
        cancellation.timing === "immediately" ? "now" : "period_end",
      );
      return subscriptionReply(context, id);
    },
  ),

  endpoint("POST /api/v1/subscriptions/:id/uncancel", {}, (context, _, id) => {
    uncancelSubscription(context.engine, lookUp(context.engine.subscriptions, id).id);
    return subscriptionReply(context, id);
  }),
];
