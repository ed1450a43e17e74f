"use client";

import { Check, CircleAlert, Clock, SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { toResult } from "@/components/form/result";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { checkoutPath } from "@/components/pricing/offers";
import { Link } from "@/components/site/link";
import { Notice, type NoticeProps } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import { getCheckoutAction } from "@/lib/actions/billing";
import { track } from "@/lib/tags/track";
import { type CheckoutProgress, watchCheckout } from "./watch-checkout";

const looks: Record<CheckoutProgress["status"], Pick<NoticeProps, "icon" | "tone">> = {
  open: { icon: <Spinner /> },
  slow: { icon: <Clock /> },
  pending: { icon: <Clock /> },
  paid: { icon: <Check />, tone: "success" },
  failed: { icon: <CircleAlert />, tone: "error" },
  expired: { icon: <Clock /> },
  missing: { icon: <SearchX /> },
};

function useCheckoutProgress(checkoutId: string): CheckoutProgress {
  const t = useTranslations("errors");
  const { reload } = useBilling();
  const [progress, setProgress] = useState<CheckoutProgress>({ status: "open" });

  useEffect(() => {
    let left = false;
    async function watch(): Promise<void> {
      for await (const next of watchCheckout(() => toResult(getCheckoutAction({ checkoutId }), t))) {
        if (next.status === "paid") await reload();
        if (left) return;
        if (next.status === "paid") track("checkout_completed", { price: next.priceSlug ?? "" });
        setProgress(next);
      }
    }
    void watch();
    return () => {
      left = true;
    };
  }, [checkoutId, reload, t]);

  return progress;
}

/** Arriving here proves nothing: only the stored payment does. */
export function CheckoutResult({ checkoutId }: { checkoutId: string }): ReactNode {
  const t = useTranslations("checkout");
  const text = useCatalogText();
  const { status, priceSlug = "" } = useCheckoutProgress(checkoutId);
  return (
    <Notice
      {...looks[status]}
      title={t(`result.${status}.title`)}
      description={t(`result.${status}.description`, { price: text.priceName(priceSlug) })}
    >
      {(status === "paid" || status === "pending") && (
        <Button asChild>
          <Link href="/dashboard">{t("toDashboard")}</Link>
        </Button>
      )}
      {(status === "failed" || status === "expired") && (
        <Button asChild>
          <Link href={checkoutPath(priceSlug)} prefetch={false}>
            {t("retry")}
          </Link>
        </Button>
      )}
      {status === "slow" && <Button onClick={() => window.location.reload()}>{t("checkAgain")}</Button>}
      {status !== "open" && (
        <Button asChild variant="outline">
          <Link href="/settings/billing">{t("toBilling")}</Link>
        </Button>
      )}
    </Notice>
  );
}
