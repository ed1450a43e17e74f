import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FeatureGate } from "@/components/billing/feature-gate";
import { UpgradePrompt } from "@/components/billing/upgrade-prompt";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from "@/components/ui/card";

export function ExportCard(): ReactNode {
  const t = useTranslations("dashboard.export");
  return (
    <Card>
      <CardHeader>
        <CardTitle>
          <h2>{t("title")}</h2>
        </CardTitle>
        <CardDescription>{t("description")}</CardDescription>
      </CardHeader>
      <CardContent className="mt-auto">
        <FeatureGate feature="export" fallback={<UpgradePrompt feature="export" />}>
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
