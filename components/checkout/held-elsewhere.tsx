"use client";

import { Building2 } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAuth } from "@/components/auth/use-auth";
import { ActionButton } from "@/components/form/action-button";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import type { PlanSlug } from "@/config/catalog";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";
import type { Team } from "@/lib/workspace";

interface Props {
  plan: PlanSlug;
  /** The workspace that has the plan, and the one that is buying. Null is the personal one. */
  holder: Team | null;
  buyer: Team | null;
  /** This checkout, without the warning. */
  onward: string;
}

export function HeldElsewhere({ plan, holder, buyer, onward }: Props): ReactNode {
  const t = useTranslations("checkout.elsewhere");
  const [call, text, dashboard] = [useAuth(), useCatalogText(), localePath(useLocale(), "/dashboard")];
  const nameOf = (team: Team | null): string => (team ? t("team", { team: team.name }) : t("personal"));
  const values = { plan: text.planName(plan), holder: nameOf(holder), buyer: nameOf(buyer) };
  return (
    <Notice icon={<Building2 />} title={t("title", values)} description={t("description", values)}>
      <ActionButton
        variant="default"
        action={() => call(authClient.organization.setActive({ organizationId: holder?.id ?? null }), () => dashboard)}
      >
        {t("switch")}
      </ActionButton>
      <Button asChild variant="outline">
        <Link href={onward}>{t("buy")}</Link>
      </Button>
    </Notice>
  );
}
