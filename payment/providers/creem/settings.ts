import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const creem: ProviderSettings = {
  keyVariable: "CREEM_API_KEY",
  webhookSecretVariable: "CREEM_WEBHOOK_SECRET",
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
    "discounts",
    "customAmount",
    "reconcile",
  ],
  trialsOnPrices: true,
  refundTotals: true,
  load: async () => (await import("./index")).adapter,
};
