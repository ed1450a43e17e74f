import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const lemonsqueezy: ProviderSettings = {
  keyVariable: "LEMONSQUEEZY_API_KEY",
  webhookSecretVariable: "LEMONSQUEEZY_WEBHOOK_SECRET",
  otherVariables: ["LEMONSQUEEZY_STORE_ID"],
  mode,
  capabilities: [
    "portal",
    "adjust",
    "seats",
    "cancel",
    "uncancel",
    "pause",
    "refund",
    "partialRefund",
    "discounts",
    "customAmount",
    "reconcile",
  ],
  refundTotals: true,
  customerPerContact: true,
  load: async () => (await import("./index")).adapter,
};
