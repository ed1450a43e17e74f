"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SeatsDialog } from "@/components/billing/seats-dialog";
import { useBilling } from "@/components/billing/use-billing";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Section } from "@/components/shell/section";
import { Link } from "@/components/site/link";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import type { ResourceUsage } from "@/payment";

export function Seats({ usage: { used, capacity, excess } }: { usage: ResourceUsage }): ReactNode {
  const t = useTranslations("team.seats");
  const { canManage } = useBilling();
  return (
    <Section
      title={t("title")}
      description={t("used", { used, capacity: useCatalogText().limitValue(capacity) })}
      action={
        canManage && (
          <>
            <SeatsDialog trigger={(label) => <Button variant="outline">{label}</Button>} />
            <Button asChild variant="ghost">
              <Link href="/settings/billing">{t("plans")}</Link>
            </Button>
          </>
        )
      }
    >
      {excess > 0 && <Alert>{t("excess", { count: excess })}</Alert>}
    </Section>
  );
}
