import { createEngine } from "../../engine";
import type { Dialect, Host } from "../dialect";
import { createApi } from "./api";
import { type Context, type PriceExtras, paymentIntentId, randomId, type Schedule, SECRET_KEY } from "./context";
import { billingEndpoints } from "./routes/billing";
import { catalogEndpoints } from "./routes/catalog";
import { checkoutEndpoints } from "./routes/checkout";
import { endMetered, meterEndpoints } from "./routes/meters";
import { reversalEndpoints } from "./routes/reversals";
import { release, scheduleEndpoints } from "./routes/schedules";
import { subscriptionEndpoints } from "./routes/subscriptions";
import { announce, sign } from "./webhooks";

const ID_PREFIXES = {
  customer: "cus",
  product: "prod",
  price: "price",
  checkout: "cs_test",
  subscription: "sub",
  invoice: "in",
  charge: "ch",
  refund: "re",
  dispute: "du",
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
    schedules: host.store.table<Schedule>("stripe/schedules", (row) =>
      row.releasedAt === null ? row.subscriptionId : null,
    ),
    meters: host.store.table("stripe/meters"),
    meterEvents: host.store.table("stripe/meter-events", (row) => row.customerId),
    metered: host.store.table("stripe/metered", (row) => row.customerId),
  };
  host.timeline.follow(context.metered, ({ id, ended, period }) =>
    ended ? null : { at: period.end, run: () => endMetered(context, id, true) },
  );
  host.timeline.follow(context.schedules, ({ id, endsAt, releasedAt }) =>
    releasedAt === null ? { at: endsAt, run: () => release(context, id) } : null,
  );
  return {
    engine,
    api: createApi(context, [
      ...catalogEndpoints,
      ...checkoutEndpoints,
      ...billingEndpoints,
      ...subscriptionEndpoints,
      ...scheduleEndpoints,
      ...reversalEndpoints,
      ...meterEndpoints,
    ]),
    apiPaths: /^\/v[12]\//,
    outage: (status) => ({
      error:
        status === 429
          ? { type: "invalid_request_error", code: "rate_limit", message: "Too many requests." }
          : { type: "api_error", message: "Something went wrong." },
    }),
    env: { STRIPE_SECRET_KEY: SECRET_KEY, STRIPE_WEBHOOK_SECRET: secret, STRIPE_API_URL: host.url },
    sign: ({ body }) => sign(body, secret),
    paymentId: (invoice) =>
      invoice.subscriptionId || !invoice.checkoutId ? invoice.id : (paymentIntentId(invoice) ?? invoice.checkoutId),
  };
}
