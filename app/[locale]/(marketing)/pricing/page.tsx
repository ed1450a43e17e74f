import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Faq } from "@/components/marketing/faq";
import { Pricing } from "@/components/marketing/pricing";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t("navigation.pricing") };
}

export default function PricingPage(): ReactNode {
  return (
    <>
      <Pricing heading="h1" />
      <Faq />
    </>
  );
}
