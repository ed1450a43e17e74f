import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ChangeNotice } from "@/components/billing/change-notice";
import { CurrentPlan } from "@/components/billing/current-plan";
import { PaymentHistory } from "@/components/billing/payment-history";
import { PlanPicker } from "@/components/billing/plan-picker";
import { isPriceSlug } from "@/config/catalog";
import { getBilling } from "@/lib/billing";
import { redirectToSignIn, type SearchProps } from "../../../guards";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t("billing.title") };
}

export default async function BillingPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const billing = (await getBilling()) ?? (await redirectToSignIn());
  const [payments, { change }] = await Promise.all([billing.listPayments(), searchParams]);
  return (
    <>
      {isPriceSlug(change) && <ChangeNotice priceSlug={change} />}
      <CurrentPlan hasPayments={payments.length > 0} />
      <PlanPicker />
      <PaymentHistory payments={payments} />
    </>
  );
}
