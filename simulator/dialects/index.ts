import type { Dialect, Host } from "./dialect";
import { createStripe } from "./stripe";

export const dialects: Record<string, (host: Host) => Dialect> = {
  stripe: createStripe,
};
