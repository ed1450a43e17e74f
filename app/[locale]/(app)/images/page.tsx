import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Images } from "@/components/ai/images";
import { UpgradePrompt } from "@/components/billing/upgrade-prompt";
import { PageHeader } from "@/components/shell/page-header";
import { Alert } from "@/components/ui/alert";
import { ai } from "@/config/ai";
import { missing, requireCredits } from "@/lib/guards";
import { requirePartPage, requireViewer } from "../../guards";
import { titled } from "../../title";

export const maxDuration = 150;
export const generateMetadata = titled("navigation.images");

export default async function ImagesPage(): Promise<ReactNode> {
  requirePartPage("ai");
  const [viewer, t] = await Promise.all([requireViewer(), getTranslations()]);
  const need = await missing(requireCredits(viewer, 1));
  return (
    <>
      <PageHeader title={t("navigation.images")} description={t("ai.images.description")} />
      {ai.image.provider === "offline" && <Alert role="note">{t("ai.offline")}</Alert>}
      {need && <UpgradePrompt need={need} />}
      <Images />
    </>
  );
}
