import "server-only";
import { getPrice, priceSlugs } from "@/config/catalog";
import { site } from "@/config/site";
import { datafastRevenue } from "./datafast";
import type { Hook } from "./define";
import { githubRepository } from "./github";

const lifetime = priceSlugs.map(getPrice).find(({ type, plan }) => type === "one-time" && plan);

/**
 * Your own code for billing events. Each hook runs as a job after the event is stored, and is retried if it throws.
 *
 *   defineHook({
 *     name: "welcome-to-pro",
 *     on: ["subscription.started"],
 *     products: ["pro"],
 *     run: async ({ accountId, subscription }) => {},
 *   }),
 */
export const hooks: Hook[] = [
  ...(lifetime ? [githubRepository(lifetime.slug)] : []),
  ...(site.growth.analytics?.datafast ? [datafastRevenue] : []),
];
