import type { ProviderSettings } from "../model/adapter";
import { creem } from "./creem/settings";
import { flowglad } from "./flowglad/settings";
import { lemonsqueezy } from "./lemonsqueezy/settings";
import { paddle } from "./paddle/settings";
import { polar } from "./polar/settings";
import { recur } from "./recur/settings";
import { revenuecat } from "./revenuecat/settings";
import { stripe } from "./stripe/settings";

/** To add or remove a provider, change its folder and its entry here. */
export const registry: Readonly<Record<string, ProviderSettings>> = {
  stripe,
  paddle,
  lemonsqueezy,
  creem,
  polar,
  revenuecat,
  flowglad,
  recur,
};
