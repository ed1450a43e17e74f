import { stringify } from "node:querystring";
import { SearchX } from "lucide-react";
import { cookies } from "next/headers";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BillingProvider } from "@/components/billing/billing-provider";
import { HeldElsewhere } from "@/components/checkout/held-elsewhere";
import { OrderForm } from "@/components/checkout/order-form";
import { StartCheckout } from "@/components/checkout/start-checkout";
import { ClientMessages } from "@/components/site/client-messages";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { listPrices } from "@/config/catalog";
import { DISCOUNT_COOKIE } from "@/lib/cookies";
import { getBillingState, getViewer } from "@/lib/session";
import { otherWorkspaceWith } from "@/lib/teams/plans";
import { hasLiveDiscounts, sellingProviders } from "@/payment";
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

  const { user, workspace } = (await getViewer()) ?? (await redirectToSignIn("/register"));
  const billing = (await getBillingState()) ?? (await redirectToSignIn());
  const quantity = Number(query.seats) || undefined;
  const linked = String(query.discount ?? (await cookies()).get(DISCOUNT_COOKIE)?.value ?? "");
  const changesPlan = price.type === "subscription" && billing.subscribed;
  const warns = billing.canManage && !changesPlan && !query.again;
  const holder = warns && price.plan && (await otherWorkspaceWith(price.plan, user.id, workspace));
  if (holder && price.plan) {
    const onward = `/checkout?${stringify({ ...query, again: "yes" })}`;
    return (
      <ClientMessages namespaces={["auth", "catalog", "checkout", "errors", "shell", "upgrade"]}>
        <HeldElsewhere plan={price.plan} holder={holder.team} buyer={workspace.team} onward={onward} />
      </ClientMessages>
    );
  }
  const code = !changesPlan && (query.discount || (await hasLiveDiscounts())) ? linked : null;
  const providers = changesPlan ? [] : sellingProviders();
  const asks =
    providers.length > 1 || code !== null || (price.type === "one-time" && (price.payWhatYouWant ?? price.creditFrom));
  return (
    <BillingProvider initialState={billing}>
      {asks ? (
        <OrderForm priceSlug={price.slug} quantity={quantity} code={code} providers={providers} />
      ) : (
        <StartCheckout key={price.slug} priceSlug={price.slug} quantity={quantity} />
      )}
    </BillingProvider>
  );
}
