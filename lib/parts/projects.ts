import { deleteAllProjects, listProjects } from "@/lib/projects";
import type { Part } from "./part";

/** The sample product. Its card is on the dashboard. */
export const projects = {
  name: "projects",
  needs: { limits: ["projects"] },
  messages: ["projects"],
  exportData: async ({ accountId }) => ({ projects: await listProjects(accountId) }),
  deleteData: deleteAllProjects,
} satisfies Part;
