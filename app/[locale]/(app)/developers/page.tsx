import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ApiKeys } from "@/components/developers/api-keys";
import { Usage } from "@/components/developers/usage";
import { PageHeader } from "@/components/shell/page-header";
import { meterSlugs } from "@/config/catalog";
import { env } from "@/config/env";
import { listApiKeys } from "@/lib/api-keys";
import { API_RATE } from "@/lib/http/api-route";
import { requirePartPage, requireViewer } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("navigation.developers");

export default async function DevelopersPage(): Promise<ReactNode> {
  requirePartPage("api");
  const [{ workspace }, t] = await Promise.all([requireViewer(), getTranslations()]);
  const keys = workspace.role !== "member" && (await listApiKeys(workspace.accountId));
  return (
    <>
      <PageHeader title={t("navigation.developers")} />
      <div className="grid grid-cols-1 gap-4">
        {meterSlugs.map((meter) => (
          <Usage key={meter} meter={meter} />
        ))}
        {keys && <ApiKeys keys={keys} url={`${env().APP_URL}/api/v1/me`} perMinute={API_RATE.max} />}
      </div>
    </>
  );
}
