import { readSetting } from "@/config/env";
import type { ProviderSettings } from "../../model/adapter";

export const stripe: ProviderSettings = {
  keyVariable: "STRIPE_SECRET_KEY",
  webhookSecretVariable: "STRIPE_WEBHOOK_SECRET",
  mode() {
    const key = readSetting("STRIPE_SECRET_KEY");
    if (!key) return undefined;
    if (/^[sr]k_live_/.test(key)) return "live";
    return readSetting("STRIPE_API_URL") ? "local" : "test";
  },
  capabilities: [
    "portal",
    "adjust",
    "seats",
    "cancel",
    "cancelNow",
    "cancelOnDate",
    "uncancel",
    "pause",
    "refund",
    "partialRefund",
    "discounts",
    "customAmount",
    "usage",
    "reconcile",
  ],
  metersUsage: true,
  load: async () => (await import("./index")).adapter,
};
