import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Dashboard } from "@/components/dashboard/dashboard";
import { PartCards } from "@/components/parts/dashboard";
import { PageHeader } from "@/components/shell/page-header";
import { requireViewer } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("dashboard.title");

export default async function DashboardPage(): Promise<ReactNode> {
  const { user, workspace } = await requireViewer();
  const t = await getTranslations("dashboard");
  return (
    <>
      <PageHeader title={t("title")} description={t("greeting", { user: user.name })} />
      <Dashboard>
        <PartCards accountId={workspace.accountId} />
      </Dashboard>
    </>
  );
}
