import { createCreem } from "./creem";
import type { Dialect, Host } from "./dialect";
import { createFlowglad } from "./flowglad";
import { createLemonSqueezy } from "./lemonsqueezy";
import { createPaddle } from "./paddle";
import { createPolar } from "./polar";
import { createRecur } from "./recur";
import { createRevenueCat } from "./revenuecat";
import { createStripe } from "./stripe";

export const dialects: Record<string, (host: Host) => Dialect> = {
  stripe: createStripe,
  paddle: createPaddle,
  lemonsqueezy: createLemonSqueezy,
  creem: createCreem,
  polar: createPolar,
  revenuecat: createRevenueCat,
  flowglad: createFlowglad,
  recur: createRecur,
};
