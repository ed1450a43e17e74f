import { apiRoute, countCall } from "@/lib/http/api-route";
import { partRoute } from "@/lib/http/route";
import { listProjects } from "@/lib/projects";

export const GET = partRoute(
  "projects",
  apiRoute(async ({ billing }) => {
    const usage = await countCall(billing);
    return { projects: await listProjects(billing.accountId), usage };
  }),
);
