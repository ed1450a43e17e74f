import "server-only";
import type { Hook } from "./define";
import { githubRepository } from "./github";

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
export const hooks: Hook[] = [githubRepository("lifetime")];
