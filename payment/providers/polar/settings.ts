import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const polar: ProviderSettings = {
  keyVariable: "POLAR_ACCESS_TOKEN",
  webhookSecretVariable: "POLAR_WEBHOOK_SECRET",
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
  load: async () => (await import("./index")).adapter,
};
