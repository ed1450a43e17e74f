import { createEngine } from "../../engine";
import type { Dialect, Host } from "../dialect";
import { createApi } from "./api";
import { type Context, type PriceExtras, paymentIntentId, randomId, SECRET_KEY } from "./context";
import { billingEndpoints } from "./routes/billing";
import { catalogEndpoints } from "./routes/catalog";
import { checkoutEndpoints } from "./routes/checkout";
import { announce, sign } from "./webhooks";

const ID_PREFIXES = {
  customer: "cus",
  product: "prod",
  price: "price",
  checkout: "cs_test",
  subscription: "sub",
  invoice: "in",
  charge: "ch",
};

export function createStripe(host: Host): Dialect {
  const secret = host.webhookSecret ?? "whsec_simulator";
  const engine = createEngine({
    name: "stripe",
    store: host.store,
    timeline: host.timeline,
    newId: (kind) => randomId(ID_PREFIXES[kind]),
    emit: (event) => announce(context, event),
  });
  const context: Context = {
    host,
    engine,
    prices: host.store.table<PriceExtras>("stripe/price-extras", (price) => price.lookupKey),
    sessions: host.store.table("stripe/session-extras"),
  };
  return {
    engine,
    api: createApi(context, [...catalogEndpoints, ...checkoutEndpoints, ...billingEndpoints]),
    env: { STRIPE_SECRET_KEY: SECRET_KEY, STRIPE_WEBHOOK_SECRET: secret, STRIPE_API_URL: host.url },
    sign: ({ body }) => sign(body, secret),
    paymentId: (invoice) =>
      invoice.subscriptionId || !invoice.checkoutId ? invoice.id : (paymentIntentId(invoice) ?? invoice.checkoutId),
  };
}
