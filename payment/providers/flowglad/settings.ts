import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const flowglad: ProviderSettings = {
  keyVariable: "FLOWGLAD_SECRET_KEY",
  webhookSecretVariable: "FLOWGLAD_WEBHOOK_SECRET",
  mode,
  capabilities: ["portal", "cancel", "cancelNow", "uncancel", "refund", "partialRefund", "reconcile"],
  trialsOnPrices: true,
  refundTotals: true,
  load: async () => (await import("./index")).adapter,
};
