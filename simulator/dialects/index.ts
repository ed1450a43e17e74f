import type { Dialect, Host } from "./dialect";
import { createPaddle } from "./paddle";
import { createStripe } from "./stripe";

export const dialects: Record<string, (host: Host) => Dialect> = {
  stripe: createStripe,
  paddle: createPaddle,
};
