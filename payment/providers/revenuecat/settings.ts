import type { ProviderSettings } from "../../model/adapter";
import { mode } from "./mode";

export const revenuecat: ProviderSettings = {
  keyVariable: "REVENUECAT_SECRET_KEY",
  webhookSecretVariable: "REVENUECAT_WEBHOOK_SECRET",
  mode,
  capabilities: ["store", "portal", "reconcile"],
  load: async () => (await import("./index")).adapter,
};
