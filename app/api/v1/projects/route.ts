import { apiRoute } from "@/lib/http/api-route";
import { listProjects } from "@/lib/projects";

/** The sample metered route: 401 without a key, 429 above its rate, and 402 once the allowance is used. */
export const GET = apiRoute(async ({ billing }) => {
  const { used, remaining, resetsAt } = await billing.recordUsage({ meter: "api-calls" });
  return { projects: await listProjects(billing.accountId), usage: { used, remaining, resetsAt } };
});
