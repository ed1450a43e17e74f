import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { RequestedChange } from "@/components/billing/change-dialog";
import { CurrentPlan } from "@/components/billing/current-plan";
import { BillingNotSetUp } from "@/components/billing/not-set-up";
import { OverageCeiling } from "@/components/billing/overage-ceiling";
import { PaymentHistory } from "@/components/billing/payment-history";
import { PlanPicker } from "@/components/billing/plan-picker";
import { Licences, Purchases } from "@/components/billing/purchases";
import { Usage } from "@/components/billing/usage";
import { Section } from "@/components/shell/section";
import { meterSlugs } from "@/config/catalog";
import { defaultProvider, modeOf, variablesOf } from "@/payment";
import { requireSignedIn } from "../../../guards";
import { titled } from "../../../title";

export const generateMetadata = titled("billing.title");

export default async function BillingPage(): Promise<ReactNode> {
  const { billing, workspace } = await requireSignedIn();
  if (workspace.role === "member") {
    const t = await getTranslations("billing");
    return <Section title={t("title")} description={t("managedByOthers")} />;
  }
  const provider = defaultProvider();
  const [payments, licences] = await Promise.all([billing.listPayments(), billing.listLicences()]);
  return (
    <>
      {!modeOf(provider) && <BillingNotSetUp variable={variablesOf(provider)[0] ?? ""} />}
      <RequestedChange />
      <CurrentPlan hasPayments={payments.length > 0} nextCharge={billing.getNextCharge()} />
      {meterSlugs.map((meter) => (
        <Usage key={meter} meter={meter} />
      ))}
      <OverageCeiling />
      <Licences licences={licences} />
      <PlanPicker />
      <Purchases />
      <PaymentHistory payments={payments} />
    </>
  );
}
