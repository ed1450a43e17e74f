import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const recur: ProviderSettings = {
  keyVariable: "RECUR_SECRET_KEY",
  webhookSecretVariable: "RECUR_WEBHOOK_SECRET",
  mode,
  capabilities: ["portal"],
  trialsOnPrices: true,
  load: async () => (await import("./index")).adapter,
};
