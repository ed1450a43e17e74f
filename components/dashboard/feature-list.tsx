import { Check, Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Badge } from "@/components/ui/badge";
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from "@/components/ui/card";
import type { FeatureSlug } from "@/config/catalog";
import { catalog } from "@/config/plans";

export function FeatureList({ features }: { features: readonly FeatureSlug[] }): ReactNode {
  const t = useTranslations("dashboard.features");
  const text = useCatalogText();
  return (
    <Card className="gap-3 pb-3">
      <CardHeader>
        <CardTitle>
          <h2>{t("title")}</h2>
        </CardTitle>
        <CardDescription>{t("description")}</CardDescription>
      </CardHeader>
      <CardContent>
        <ul className="divide-y text-sm">
          {catalog.features.map((feature) => (
            <li key={feature} className="flex items-center justify-between gap-4 py-3">
              {text.featureName(feature)}
              {features.includes(feature) ? (
                <Badge variant="success">
                  <Check />
                  {t("included")}
                </Badge>
              ) : (
                <Badge variant="secondary">
                  <Lock />
                  {t("locked")}
                </Badge>
              )}
            </li>
          ))}
        </ul>
      </CardContent>
    </Card>
  );
}
