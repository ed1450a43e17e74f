"use client";

import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useBilling } from "@/components/billing/use-billing";
import type { Failure } from "@/components/form/result";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import type { PriceSlug } from "@/config/catalog";

const ANSWERED_BY_BILLING_PAGE = ["already_owned", "payment_pending"];

/** Starts from the browser, so that a prefetch or a link preview never creates a checkout. */
export function StartCheckout({
  priceSlug,
  quantity,
}: {
  priceSlug: PriceSlug;
  quantity: number | undefined;
}): ReactNode {
  const t = useTranslations("checkout");
  const text = useCatalogText();
  const { createCheckoutSession } = useBilling();
  const [error, setError] = useState<Failure | null>(null);
  const started = useRef(false);

  async function start(): Promise<void> {
    setError(null);
    // Otherwise going back from the provider would land here and be sent forward again.
    const result = await createCheckoutSession({ priceSlug, quantity, replace: true });
    if (!result.ok) setError(result.error);
  }

  useEffect(() => {
    if (started.current) return;
    started.current = true;
    void start();
  });

  if (!error) {
    return (
      <Notice
        icon={<Spinner />}
        title={t("starting.title")}
        description={t("starting.description", { price: text.priceName(priceSlug) })}
      />
    );
  }
  return (
    <Notice icon={<CircleAlert />} tone="error" title={t("notStarted")} description={error.message}>
      {ANSWERED_BY_BILLING_PAGE.includes(error.code) ? (
        <Button asChild>
          <Link href="/settings/billing">{t("toBilling")}</Link>
        </Button>
      ) : (
        // Loading the page again sends a signed-out buyer through sign-in and back.
        <Button onClick={error.code === "unauthorized" ? () => window.location.reload() : start}>{t("retry")}</Button>
      )}
      <Button asChild variant="outline">
        <Link href="/pricing">{t("toPricing")}</Link>
      </Button>
    </Notice>
  );
}
