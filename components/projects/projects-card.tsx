import type { ReactNode } from "react";
import { listProjects } from "@/lib/projects";
import { Projects } from "./projects";

export async function ProjectsCard({ accountId }: { accountId: string }): Promise<ReactNode> {
  return <Projects projects={await listProjects(accountId)} />;
}
