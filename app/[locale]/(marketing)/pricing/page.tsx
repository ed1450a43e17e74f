import type { ReactNode } from "react";
import { indexed } from "@/app/[locale]/public-page";
import { Faq } from "@/components/marketing/faq";
import { PlanComparison, Pricing } from "@/components/marketing/pricing";

export const generateMetadata = indexed("/pricing");

export default function PricingPage(): ReactNode {
  return (
    <>
      <Pricing heading="h1" />
      <PlanComparison />
      <Faq />
    </>
  );
}
