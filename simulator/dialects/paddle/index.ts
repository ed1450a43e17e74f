import { createEngine } from "../../engine";
import type { Dialect, Host } from "../dialect";
import { createApi, errorBody } from "./api";
import { API_KEY, CLIENT_TOKEN, type Context, newId, transactionId } from "./context";
import { overlay } from "./overlay";
import { catalogEndpoints } from "./routes/catalog";
import { customerEndpoints } from "./routes/customers";
import { subscriptionEndpoints } from "./routes/subscriptions";
import { transactionEndpoints } from "./routes/transactions";
import { announce, sign } from "./webhooks";

const ID_PREFIXES = {
  customer: "ctm",
  product: "pro",
  price: "pri",
  checkout: "txn",
  subscription: "sub",
  invoice: "txn",
  charge: "pay",
  refund: "adj",
  dispute: "adj",
};

export function createPaddle(host: Host): Dialect {
  const secret = host.webhookSecret ?? "pdl_ntfset_simulator";
  const engine = createEngine({
    name: "paddle",
    store: host.store,
    timeline: host.timeline,
    newId: (kind) => newId(ID_PREFIXES[kind]),
    emit: (event) => announce(context, event),
  });
  const context: Context = {
    host,
    engine,
    prices: host.store.table("paddle/price-extras"),
    sequence: host.store.table("paddle/sequence"),
  };
  return {
    engine,
    api: overlay(host).route(
      "/",
      createApi(context, [
        ...catalogEndpoints,
        ...customerEndpoints,
        ...transactionEndpoints,
        ...subscriptionEndpoints,
      ]),
    ),
    apiPaths: /^\/paddle\/(?!paddle\.js|overlay)/,
    outage: (status) =>
      status === 429
        ? errorBody("api_error", "too_many_requests", "Too many requests.")
        : errorBody("api_error", "internal_error", "An internal error has occurred."),
    env: {
      PADDLE_API_KEY: API_KEY,
      PADDLE_CLIENT_TOKEN: CLIENT_TOKEN,
      PADDLE_WEBHOOK_SECRET: secret,
      PADDLE_API_URL: `${host.url}/paddle`,
    },
    sign: ({ body }) => sign(body, secret),
    paymentId: transactionId,
  };
}
