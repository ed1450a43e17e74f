import type { EngineEvent } from "../../engine/model";
import type { Dialect, Host } from "../dialect";
import { type Context, createContext, standardHeaders } from "../kit/context";
import { restApi } from "../kit/rest";
import { stock, subscriptionNews } from "../kit/selling";
import { endpoints } from "./routes";

const KEY = "sk_test_simulator";

/** An event names an object, and not what happened to it. Much that happens has none. */
function announce({ engine }: Context, event: EngineEvent): [string, () => object][] {
  function about(type: string, id: string, customerId: string): ReturnType<typeof announce> {
    const customer = { id: customerId, externalId: engine.customers.get(customerId).metadata.externalId };
    return [[type, () => ({ id, object: type.split(".")[0], customer })]];
  }
  if ("invoice" in event && event.invoice.latestChargeId && event.type !== "invoice.voided")
    return about(
      event.type === "invoice.paid" ? "payment.succeeded" : "payment.failed",
      event.invoice.latestChargeId,
      event.invoice.customerId,
    );
  const { subscription, previous } = subscriptionNews(event) ?? {};
  if (!subscription || (previous && subscription.status !== "canceled")) return [];
  return about(previous ? "subscription.canceled" : "subscription.created", subscription.id, subscription.customerId);
}

export function createFlowglad(host: Host): Dialect {
  const secret = host.webhookSecret ?? "whsec_simulator000";
  const context = createContext(host, "flowglad", { tick: 0, announce });
  return {
    engine: context.engine,
    ...restApi(context, {
      name: "flowglad",
      credential: ["authorization", KEY],
      errorBody: (code, error) => ({ error, code }),
      endpoints,
    }),
    env: { FLOWGLAD_SECRET_KEY: KEY, FLOWGLAD_WEBHOOK_SECRET: secret, FLOWGLAD_API_URL: `${host.url}/flowglad` },
    sign: (webhook) => standardHeaders("svix", secret, webhook),
    paymentId: ({ id, latestChargeId }) => latestChargeId && id,
    stock: (product) => stock(context.engine, product),
    lacks: [
      "priceChange",
      "refundOutcome",
      "dispute",
      "disputeOutcome",
      "refundEvents",
      "scheduleEvents",
      "checkoutExpiry",
      "checkoutPayment",
    ],
  };
}
