import { SearchX } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BillingProvider } from "@/components/billing/billing-provider";
import { StartCheckout } from "@/components/checkout/start-checkout";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { listPrices } from "@/config/catalog";
import { getBillingState } from "@/lib/session";
import { redirectToSignIn, type SearchProps } from "../guards";

export default async function CheckoutPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const query = await searchParams;
  const price = listPrices().find(({ slug }) => slug === query.price);
  if (!price) {
    const t = await getTranslations();
    return (
      <Notice icon={<SearchX />} title={t("checkout.notStarted")} description={t("errors.unknown_price")}>
        <Button asChild>
          <Link href="/pricing">{t("checkout.toPricing")}</Link>
        </Button>
      </Notice>
    );
  }

  const billing = (await getBillingState()) ?? (await redirectToSignIn("/register"));
  return (
    <BillingProvider initialState={billing}>
      <StartCheckout key={price.slug} priceSlug={price.slug} />
    </BillingProvider>
  );
}
