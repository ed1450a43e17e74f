import type { Dialect, Host } from "../dialect";
import { createContext, hmac } from "../kit/context";
import { restApi } from "../kit/rest";
import { stock } from "../kit/selling";
import { endpoints } from "./routes";
import { announce } from "./webhooks";

const KEY = "lemonsqueezy-simulator";

export function createLemonSqueezy(host: Host): Dialect {
  const secret = host.webhookSecret ?? "simulator";
  const counter = host.store.table<{ id: string; value: number }>("lemonsqueezy/counter");
  // From the time, so that a simulator that starts afresh does not repeat the ids of an earlier one.
  const newId = (): string =>
    String(counter.put({ id: "last", value: (counter.find("last")?.value ?? Date.now() * 1000) + 1 }).value);
  const context = createContext(host, "lemonsqueezy", { tick: 0, newId, announce });
  return {
    engine: context.engine,
    ...restApi(context, {
      name: "lemonsqueezy",
      credential: ["authorization", `Bearer ${KEY}`],
      errorBody: (status, detail) => ({ errors: [{ status: String(status), detail }] }),
      endpoints,
    }),
    env: {
      LEMONSQUEEZY_API_KEY: KEY,
      LEMONSQUEEZY_STORE_ID: "1",
      LEMONSQUEEZY_WEBHOOK_SECRET: secret,
      LEMONSQUEEZY_API_URL: `${host.url}/lemonsqueezy`,
    },
    sign: ({ body }) => ({ "x-signature": hmac(secret, body, "hex") }),
    paymentId: ({ id, reason }) => (reason === "trial" ? null : `${reason === "purchase" ? "order" : "invoice"}:${id}`),
    stock: (product) => stock(context.engine, product),
    lacks: ["refundOutcome", "dispute", "disputeOutcome", "checkoutExpiry", "references"],
  };
}
