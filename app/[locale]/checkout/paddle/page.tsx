import { CircleAlert } from "lucide-react";
import { notFound } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Notice } from "@/components/site/notice";
import { toPublicError } from "@/lib/errors";
import { pageUrl } from "@/lib/i18n/page-url";
import { browserSettings, modeOf, sellingProviders } from "@/payment";
import type { SearchProps } from "../../guards";
import { PaddleCheckout } from "./paddle-checkout";

/** Public: Paddle's own mails link here to update a card. Paddle.js opens the transaction in `_ptxn` by itself. */
export default async function PaddlePage({ searchParams }: SearchProps): Promise<ReactNode> {
  // Listed but without its keys, it says so below.
  if (!modeOf("paddle") && !sellingProviders().includes("paddle")) notFound();
  const [{ _ptxn: transaction, checkout }, locale, t] = await Promise.all([
    searchParams,
    getLocale(),
    getTranslations(),
  ]);
  const refusal = (message: string): ReactNode => (
    <Notice icon={<CircleAlert />} tone="error" title={t("checkout.notStarted")} description={message} />
  );
  if (!transaction) return refusal(t("errors.not_found"));

  let settings: Record<string, string>;
  try {
    settings = browserSettings("paddle");
  } catch (error) {
    return refusal((await toPublicError(error, locale)).message);
  }
  const success =
    typeof checkout === "string" ? `/checkout/success?${new URLSearchParams({ checkout })}` : "/settings/billing";
  return (
    <PaddleCheckout
      settings={settings}
      successUrl={pageUrl(locale, success)}
      cancelUrl={pageUrl(locale, "/checkout/cancel")}
    />
  );
}
