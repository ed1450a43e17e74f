"use client";

import { useSearchParams } from "next/navigation";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { FormDialog } from "@/components/form/form-dialog";
import { FormError } from "@/components/form/form-error";
import type { Result } from "@/components/form/result";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { isPriceSlug, type PriceSlug } from "@/config/catalog";
import { formatMoney } from "@/config/money";
import { localePath } from "@/lib/i18n/locale-path";
import type { AdjustmentPreview, SubscriptionView } from "@/payment";
import { useBilling } from "./use-billing";

function Terms({ preview, subscription }: { preview: AdjustmentPreview; subscription: SubscriptionView }): ReactNode {
  const t = useTranslations("billing.change");
  const locale = useLocale();
  const text = useCatalogText();
  const values = {
    today: formatMoney(preview.amountDueNow, preview.currency, locale),
    amount: formatMoney(preview.recurringAmount, preview.currency, locale),
    interval: preview.recurringInterval,
    date: useFormatDate()(preview.recurringFrom),
    current:
      preview.priceSlug === subscription.priceSlug
        ? text.limitPhrase("seats", subscription.quantity)
        : text.priceName(subscription.priceSlug),
  };
  const free = preview.timing === "now" && preview.amountDueNow === 0;
  return [
    t(`terms.${free ? "free" : preview.timing}`, values),
    preview.estimated && t("estimate"),
    preview.withdrawsCancellation && t("withdrawsCancellation"),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Opened by `?change=<price>&seats=<n>`, which is also where a subscriber's second checkout leads. */
export function RequestedChange(): ReactNode {
  const query = useSearchParams();
  const asked = query.get("change");
  const quantity = Number(query.get("seats")) || undefined;
  const { currentSubscription } = useBilling();
  // Their own price may have left the catalog.
  const priceSlug = isPriceSlug(asked) ? asked : currentSubscription?.priceSlug;
  if (!currentSubscription || !priceSlug || priceSlug !== asked) return null;
  return <ChangeDialog key={query.toString()} priceSlug={priceSlug} quantity={quantity} />;
}

function ChangeDialog({ priceSlug, quantity }: { priceSlug: PriceSlug; quantity: number | undefined }): ReactNode {
  const t = useTranslations("billing.change");
  const locale = useLocale();
  const text = useCatalogText();
  const { currentSubscription: subscription, previewAdjustment, adjustSubscription } = useBilling();
  const [preview, setPreview] = useState<Result<AdjustmentPreview> | null>(null);
  const load = useEffectEvent(previewAdjustment);

  useEffect(() => {
    let current = true;
    void load({ priceSlug, quantity }).then((result) => current && setPreview(result));
    return () => {
      current = false;
    };
  }, [priceSlug, quantity]);

  if (!subscription) return null;
  return (
    <FormDialog
      title={quantity ? t("seatsTitle", { count: quantity }) : t("title", { price: text.priceName(priceSlug) })}
      description={
        preview?.ok ? <Terms preview={preview.data} subscription={subscription} /> : !preview && t("loading")
      }
      confirm={t("confirm")}
      disabled={!preview?.ok}
      submit={() =>
        adjustSubscription({ priceSlug, quantity, previewedAt: preview?.ok ? preview.data.previewedAt : undefined })
      }
      onClose={() => window.history.replaceState(null, "", localePath(locale, "/settings/billing"))}
    >
      <FormError error={preview && !preview.ok ? preview.error : null} />
    </FormDialog>
  );
}
