import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Dashboard } from "@/components/dashboard/dashboard";
import { Projects } from "@/components/projects/projects";
import { PageHeader } from "@/components/shell/page-header";
import { listProjects } from "@/lib/projects";
import { requireViewer } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("dashboard.title");

export default async function DashboardPage(): Promise<ReactNode> {
  const { user, workspace } = await requireViewer();
  const [t, projects] = await Promise.all([getTranslations("dashboard"), listProjects(workspace.accountId)]);
  return (
    <>
      <PageHeader title={t("title")} description={t("greeting", { user: user.name })} />
      <Dashboard>
        <Projects projects={projects} />
      </Dashboard>
    </>
  );
}
