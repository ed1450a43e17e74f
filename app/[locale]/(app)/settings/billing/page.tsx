import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { RequestedChange } from "@/components/billing/change-dialog";
import { CurrentPlan } from "@/components/billing/current-plan";
import { PaymentHistory } from "@/components/billing/payment-history";
import { PlanPicker } from "@/components/billing/plan-picker";
import { getBilling } from "@/lib/billing";
import { redirectToSignIn } from "../../../guards";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t("billing.title") };
}

export default async function BillingPage(): Promise<ReactNode> {
  const billing = (await getBilling()) ?? (await redirectToSignIn());
  const payments = await billing.listPayments();
  return (
    <>
      <RequestedChange />
      <CurrentPlan hasPayments={payments.length > 0} nextCharge={billing.getNextCharge()} />
      <PlanPicker />
      <PaymentHistory payments={payments} />
    </>
  );
}
