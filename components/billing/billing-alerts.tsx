"use client";

import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { usePagePath } from "@/components/hooks/use-page-path";
import { Link } from "@/components/site/link";
import { Alert, AlertDescription, AlertTitle } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { withNext } from "@/lib/safe-redirect";
import { PortalButton } from "./portal-button";
import { useBilling } from "./use-billing";

export function PastDueAlert(): ReactNode {
  const t = useTranslations("billing.pastDue");
  const formatDate = useFormatDate();
  const { currentSubscription: subscription, asOf, canManage } = useBilling();
  if (subscription?.status !== "past_due" && subscription?.status !== "unpaid") return null;

  const { status, graceEndsAt } = subscription;
  const inGrace = status === "past_due" && graceEndsAt !== null && Date.parse(graceEndsAt) > Date.parse(asOf);
  return (
    <Alert variant="destructive">
      <CircleAlert />
      <AlertTitle>{t("title")}</AlertTitle>
      <AlertDescription>
        {inGrace ? t("inGrace", { date: formatDate(graceEndsAt) }) : t("lapsed")}
        {canManage ? <PortalButton>{t("button")}</PortalButton> : <p>{t("tellOwner")}</p>}
      </AlertDescription>
    </Alert>
  );
}

export function NoSeatAlert(): ReactNode {
  const t = useTranslations("errors");
  if (useBilling().hasSeat) return null;
  return (
    <Alert>
      <CircleAlert />
      <AlertDescription>{t("seat_required")}</AlertDescription>
    </Alert>
  );
}

export function RefreshFailedAlert(): ReactNode {
  const t = useTranslations();
  const path = usePagePath();
  const { error, reload } = useBilling();
  if (!error) return null;
  return (
    <Alert>
      <CircleAlert />
      <AlertDescription>
        {error.message}
        {error.code === "unauthorized" ? (
          <Button asChild variant="outline" size="sm">
            <Link href={withNext("/login", path)}>{t("navigation.login")}</Link>
          </Button>
        ) : (
          <Button variant="outline" size="sm" onClick={reload}>
            {t("billing.retry")}
          </Button>
        )}
      </AlertDescription>
    </Alert>
  );
}
