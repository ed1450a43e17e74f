import { readSetting } from "@/config/env";
import type { PublishOptions } from "@/payment";

/** Makes a product in the simulator, as a founder would in the dashboard of a provider whose API cannot. */
export function stockSimulator(provider: string): PublishOptions["byHand"] {
  return async (request) => {
    const url = new URL("/control/stock", readSetting(`${provider.toUpperCase()}_API_URL`));
    const response = await fetch(url, { method: "POST", body: JSON.stringify({ ...request, provider }) });
    if (!response.ok) throw new Error(`${url.origin} is not the simulator, so make the products by hand.`);
    return response.json();
  };
}
