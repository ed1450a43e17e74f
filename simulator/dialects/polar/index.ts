import type { Dialect, Host } from "../dialect";
import { createContext, standardHeaders } from "../kit/context";
import { restApi } from "../kit/rest";
import { billingEndpoints } from "./billing";
import { draftOf } from "./render";
import { sellingEndpoints } from "./selling";
import { announce } from "./webhooks";

const KEY = "polar_oat_simulator";

export function createPolar(host: Host): Dialect {
  const secret = host.webhookSecret ?? "whsec_simulator000";
  const context = createContext(host, "polar", { tick: 1, newId: () => crypto.randomUUID(), announce });
  return {
    engine: context.engine,
    ...restApi(context, {
      name: "polar",
      credential: ["authorization", `Bearer ${KEY}`],
      errorBody: (status, detail) => ({ error: status === 402 ? "PaymentFailed" : "PolarError", detail }),
      endpoints: [...sellingEndpoints, ...billingEndpoints],
    }),
    env: { POLAR_ACCESS_TOKEN: KEY, POLAR_WEBHOOK_SECRET: secret, POLAR_API_URL: `${host.url}/polar` },
    sign: (webhook) => standardHeaders("webhook", secret, webhook),
    paymentId: (invoice) => draftOf(context.engine, invoice)?.id ?? invoice.id,
    lacks: ["disputeEvents", "checkoutExpiry"],
  };
}
