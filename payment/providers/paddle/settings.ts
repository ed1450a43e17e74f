import { readSetting, requireSetting } from "@/config/env";
import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const paddle: ProviderSettings = {
  keyVariable: "PADDLE_API_KEY",
  webhookSecretVariable: "PADDLE_WEBHOOK_SECRET",
  otherVariables: ["PADDLE_CLIENT_TOKEN"],
  mode,
  capabilities: [
    "portal",
    "adjust",
    "seats",
    "cancel",
    "cancelNow",
    "uncancel",
    "pause",
    "refund",
    "partialRefund",
    "discounts",
    "customAmount",
    "usage",
    "reconcile",
    "invoiceOnDemand",
  ],
  trialsOnPrices: true,
  browser: () => ({
    token: requireSetting("PADDLE_CLIENT_TOKEN"),
    environment: mode() === "live" ? "production" : "sandbox",
    scriptUrl:
      mode() === "local" ? `${readSetting("PADDLE_API_URL")}/paddle.js` : "https://cdn.paddle.com/paddle/v2/paddle.js",
  }),
  load: async () => (await import("./index")).adapter,
};
