import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Comparison } from "@/components/pricing/comparison";
import { OneTimeOffers } from "@/components/pricing/one-time-offers";
import { PlanGrid } from "@/components/pricing/plan-grid";
import { site } from "@/config/site";
import { Section } from "./section";

export function Pricing({ heading = "h2" }: { heading?: "h1" | "h2" }): ReactNode {
  const t = useTranslations("pricing");
  const subheading = heading === "h1" ? "h2" : "h3";
  return (
    <Section id="pricing" heading={heading} eyebrow={t("eyebrow")} title={t("title")} description={t("description")}>
      <PlanGrid heading={subheading} />
      {site.features.oneTimeOffers && <OneTimeOffers heading={subheading} />}
    </Section>
  );
}

export function PlanComparison(): ReactNode {
  return (
    <section id="comparison" className="page-width pb-14 sm:pb-20">
      <Comparison />
    </section>
  );
}
