import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Dashboard } from "@/components/dashboard/dashboard";
import { PageHeader } from "@/components/shell/page-header";
import { getSession } from "@/lib/session";
import { redirectToSignIn } from "../../guards";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t("dashboard.title") };
}

export default async function DashboardPage(): Promise<ReactNode> {
  const { user } = (await getSession()) ?? (await redirectToSignIn());
  const t = await getTranslations("dashboard");
  return (
    <>
      <PageHeader title={t("title")} description={t("greeting", { user: user.name })} />
      <Dashboard />
    </>
  );
}
