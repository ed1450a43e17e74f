import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { indexed } from "@/app/[locale]/public-page";
import { JsonLd } from "@/components/content/json-ld";
import { CallToAction } from "@/components/marketing/call-to-action";
import { Faq } from "@/components/marketing/faq";
import { Features } from "@/components/marketing/features";
import { Hero } from "@/components/marketing/hero";
import { HowItWorks } from "@/components/marketing/how-it-works";
import { Newsletter } from "@/components/marketing/newsletter";
import { PlanComparison, Pricing } from "@/components/marketing/pricing";
import type { LandingBlock } from "@/config/define-site";
import { productData } from "@/lib/seo/structured-data";
import { landingBlocks } from "@/lib/site-links";

export const generateMetadata = indexed("/");

/** `landing` in config/site.ts chooses and orders these. */
const BLOCKS: Record<LandingBlock, ReactNode> = {
  hero: <Hero key="hero" />,
  features: <Features key="features" />,
  howItWorks: <HowItWorks key="howItWorks" />,
  pricing: <Pricing key="pricing" />,
  comparison: <PlanComparison key="comparison" />,
  faq: <Faq key="faq" />,
  callToAction: <CallToAction key="callToAction" />,
  newsletter: <Newsletter key="newsletter" />,
};

export default async function LandingPage(): Promise<ReactNode> {
  return (
    <>
      <JsonLd data={await productData(await getLocale())} />
      {landingBlocks().map((name) => BLOCKS[name])}
    </>
  );
}
