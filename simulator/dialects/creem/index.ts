import type { Dialect, Host } from "../dialect";
import { createContext, hmac } from "../kit/context";
import { restApi } from "../kit/rest";
import { orderId } from "./render";
import { endpoints } from "./routes";
import { announce } from "./webhooks";

const KEY = "creem_test_simulator";

export function createCreem(host: Host): Dialect {
  const secret = host.webhookSecret ?? "whsec_simulator";
  const context = createContext(host, "creem", { tick: 0, announce });
  return {
    engine: context.engine,
    ...restApi(context, {
      name: "creem",
      credential: ["x-api-key", KEY],
      errorBody: (status, message) => ({ status, message: [message] }),
      endpoints,
    }),
    env: { CREEM_API_KEY: KEY, CREEM_WEBHOOK_SECRET: secret, CREEM_API_URL: `${host.url}/creem` },
    sign: ({ body }) => ({ "creem-signature": hmac(secret, body, "hex") }),
    paymentId: (invoice) =>
      invoice.reason === "trial" ? null : invoice.subscriptionId ? invoice.id : orderId(invoice),
    lacks: ["partialRefund", "refundOutcome", "disputeOutcome", "checkoutExpiry", "references", "invoices"],
  };
}
