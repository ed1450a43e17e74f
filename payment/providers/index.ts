import type { ProviderSettings } from "../adapter";
import { paddle } from "./paddle/settings";
import { stripe } from "./stripe/settings";

/** To add or remove a provider, change its folder and its entry here. */
export const registry: Readonly<Record<string, ProviderSettings>> = {
  stripe,
  paddle,
};
