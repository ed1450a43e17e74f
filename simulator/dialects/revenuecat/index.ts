import { z } from "zod";
import { CARDS } from "../../engine/cards";
import { payCheckout } from "../../engine/checkouts";
import { createCustomer } from "../../engine/customers";
import type { Customer, Engine } from "../../engine/model";
import { Refusal } from "../../engine/refusal";
import type { AppStore, Dialect, Host } from "../dialect";
import { type Context, createContext, randomId } from "../kit/context";
import { endpointsFor, restApi } from "../kit/rest";
import { catalogOf, openCheckout, stock } from "../kit/selling";
import { announce, envelope, GRACE_DAYS, originalId, renderSubscriber } from "./render";

const KEY = "sk_simulator";
const endpoint = endpointsFor<Context>();

/** Asking about an unknown customer makes one. */
function subscriber(engine: Engine, appUserId: string): Customer {
  const known = engine.customers
    .all()
    .find(({ metadata }) => metadata.appUserId === appUserId || metadata.anonymousId === appUserId);
  return known ?? createCustomer(engine, { email: "", name: null, metadata: { appUserId } });
}

const endpoints = [
  endpoint("GET /v1/subscribers/:id", {}, (context, _, id) =>
    renderSubscriber(context, subscriber(context.engine, id)),
  ),
  endpoint(
    "POST /v1/subscribers/:id/attributes",
    { attributes: z.object({ $email: z.object({ value: z.string() }) }) },
    ({ engine }, { attributes }, id) => {
      engine.customers.update(subscriber(engine, id).id, { email: attributes.$email.value });
      return {};
    },
  ),
];

function appStore(context: Context): AppStore {
  const { engine, host } = context;
  return {
    buy(customerId, product, { card = CARDS.pays, anonymous }) {
      const price = catalogOf(engine).findLast(({ metadata }) => metadata.slug === product);
      if (!price)
        throw new Refusal(`The store has no ${product}. Add "revenuecat" to billing.providers, and start again.`);
      const earlier = engine.subscriptions.group(customerId);
      if (price.interval && earlier.some(({ status }) => status !== "canceled"))
        throw new Refusal("They are subscribed already.");
      const { metadata } = engine.customers.get(customerId);
      if (anonymous)
        engine.customers.update(customerId, { metadata: { anonymousId: randomId("$RCAnonymousID:"), ...metadata } });
      const { id } = openCheckout(
        engine,
        { priceId: price.id, quantity: 1 },
        {
          customerId,
          successUrl: host.url,
          metadata: anonymous ? { anonymous: "yes" } : {},
          taxed: false,
          ...(earlier.some(({ trial }) => trial) && { trialDays: 0 }),
        },
      );
      return payCheckout(engine, id, card);
    },

    transfer(from, to) {
      const [giver, taker] = [engine.customers.get(from), engine.customers.get(to)];
      for (const { id } of engine.subscriptions.group(from)) engine.subscriptions.update(id, { customerId: to });
      engine.customers.update(to, { card: giver.card });
      context.send(
        to,
        ...envelope(context, "TRANSFER", {
          transferred_from: [giver.metadata.appUserId],
          transferred_to: [taker.metadata.appUserId],
        }),
      );
    },
  };
}

export function createRevenueCat(host: Host): Dialect {
  const secret = host.webhookSecret ?? "simulator";
  const context = createContext(host, "revenuecat", { tick: 0, announce });
  const { engine } = context;
  return {
    engine,
    ...restApi(context, {
      name: "revenuecat",
      credential: ["authorization", `Bearer ${KEY}`],
      errorBody: (code, message) => ({ code, message }),
      endpoints,
    }),
    env: {
      REVENUECAT_SECRET_KEY: KEY,
      REVENUECAT_WEBHOOK_SECRET: secret,
      REVENUECAT_API_URL: `${host.url}/revenuecat`,
    },
    sign: () => ({ authorization: /^bearer /i.test(secret) ? secret : `Bearer ${secret}` }),
    paymentId: ({ id, status, reason }) => (status === "paid" && reason !== "trial" ? `app_store:${id}` : null),
    subscriptionId: ({ priceId, customerId }) => `${priceId} ${originalId(engine.customers.get(customerId))}`,
    stock: (product) => stock(engine, product),
    appStore: appStore(context),
    graceDays: GRACE_DAYS,
    lacks: [
      "cancelNow",
      "priceChange",
      "partialRefund",
      "refundOutcome",
      "dispute",
      "disputeOutcome",
      "history",
      "bodySignature",
      "failedPayments",
      "invoices",
    ],
  };
}
