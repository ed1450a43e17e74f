"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FeatureGate } from "@/components/billing/feature-gate";
import { UpgradePrompt } from "@/components/billing/upgrade-prompt";
import { useBilling } from "@/components/billing/use-billing";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from "@/components/ui/card";
import { asFeature } from "@/config/catalog";

const feature = asFeature("export");

export function ExportCard(): ReactNode {
  const t = useTranslations("dashboard.export");
  if (!useBilling().canManage) return null;
  return (
    <Card>
      <CardHeader>
        <CardTitle>
          <h2>{t("title")}</h2>
        </CardTitle>
        <CardDescription>{t("description")}</CardDescription>
      </CardHeader>
      <CardContent>
        <FeatureGate feature={feature} fallback={<UpgradePrompt feature={feature} />}>
          <Button asChild>
            <a href="/api/export/payments" download>
              <Download />
              {t("button")}
            </a>
          </Button>
        </FeatureGate>
      </CardContent>
    </Card>
  );
}
