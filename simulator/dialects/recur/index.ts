import { z } from "zod";
import { createCustomer } from "../../engine/customers";
import type { Customer, Engine } from "../../engine/model";
import type { Dialect, Host } from "../dialect";
import { type Context, createContext, hmac, randomId } from "../kit/context";
import { endpointsFor, lookUp, restApi } from "../kit/rest";
import { openCheckout, portalUrl, stock } from "../kit/selling";
import { announce } from "./webhooks";

const KEY = "sk_test_simulator";
const endpoint = endpointsFor<Context>();
const text = z.string();

function findCustomer(engine: Engine, externalId: string): Customer | undefined {
  return engine.customers.all().find(({ metadata }) => metadata.externalId === externalId);
}

const endpoints = [
  endpoint(
    "POST /v1/checkout/sessions",
    {
      productId: text,
      customerEmail: text,
      externalCustomerId: text,
      metadata: z.record(text, text),
      successUrl: z.url(),
      cancelUrl: z.url(),
    },
    ({ engine, host }, { productId: priceId, customerEmail: email, externalCustomerId: externalId, ...order }) => {
      const customer =
        findCustomer(engine, externalId) ?? createCustomer(engine, { email, name: null, metadata: { externalId } });
      const { id } = openCheckout(
        engine,
        { priceId, quantity: 1 },
        { ...order, customerId: customer.id, taxed: false },
      );
      return { id, url: host.pageUrl("checkout", id) };
    },
  ),
  endpoint(
    "POST /v1/portal/sessions",
    { externalId: text, returnUrl: z.url() },
    (context, { externalId, returnUrl }) => {
      const { id } = lookUp(context.engine.customers, findCustomer(context.engine, externalId)?.id ?? externalId);
      return { id: randomId("session"), url: portalUrl(context, id, returnUrl) };
    },
  ),
];

export function createRecur(host: Host): Dialect {
  const secret = host.webhookSecret ?? "whsec_simulator";
  const context = createContext(host, "recur", { tick: 1000, announce });
  return {
    engine: context.engine,
    ...restApi(context, {
      name: "recur",
      credential: ["authorization", `Bearer ${KEY}`],
      errorBody: (code, message) => ({ error: { code, message } }),
      endpoints,
    }),
    env: { RECUR_SECRET_KEY: KEY, RECUR_WEBHOOK_SECRET: secret, RECUR_API_URL: `${host.url}/recur` },
    sign: ({ body }) => ({ "x-recur-signature": hmac(secret, body, "base64") }),
    paymentId: ({ id, reason }) => (reason === "trial" ? null : id),
    stock: (product) => stock(context.engine, product),
    lacks: [
      "uncancel",
      "priceChange",
      "refundOutcome",
      "dispute",
      "disputeOutcome",
      "checkoutExpiry",
      "checkoutPayment",
      "invoices",
    ],
  };
}
