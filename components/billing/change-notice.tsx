"use client";

import { Info } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Alert, AlertDescription, AlertTitle } from "@/components/ui/alert";
import type { PriceSlug } from "@/config/catalog";
import { PortalButton } from "./portal-button";
import { useBilling } from "./use-billing";

/** Where a subscriber lands after picking a plan on the pricing page. */
export function ChangeNotice({ priceSlug }: { priceSlug: PriceSlug }): ReactNode {
  const t = useTranslations("billing.change");
  const text = useCatalogText();
  if (!useBilling().currentSubscription) return null;
  return (
    <Alert>
      <Info />
      <AlertTitle>{t("title")}</AlertTitle>
      <AlertDescription>
        {t("description", { price: text.priceName(priceSlug) })}
        <PortalButton>{t("button")}</PortalButton>
      </AlertDescription>
    </Alert>
  );
}
