import { getLocale } from "next-intl/server";
import type { ComponentType, ReactNode } from "react";
import { indexed } from "@/app/[locale]/public-page";
import { JsonLd } from "@/components/content/json-ld";
import { CallToAction } from "@/components/marketing/call-to-action";
import { Faq } from "@/components/marketing/faq";
import { Features } from "@/components/marketing/features";
import { Hero } from "@/components/marketing/hero";
import { HowItWorks } from "@/components/marketing/how-it-works";
import { PlanComparison, Pricing } from "@/components/marketing/pricing";
import { PART_BLOCKS } from "@/components/parts/landing";
import type { LandingBlock } from "@/config/define-site";
import { productData } from "@/lib/seo/structured-data";
import { landingBlocks } from "@/lib/site-links";

export const generateMetadata = indexed("/");

/** `landing` in config/site.ts chooses and orders these. */
const BLOCKS: Partial<Record<LandingBlock, ComponentType>> = {
  hero: Hero,
  features: Features,
  howItWorks: HowItWorks,
  pricing: Pricing,
  comparison: PlanComparison,
  faq: Faq,
  callToAction: CallToAction,
  ...PART_BLOCKS,
};

export default async function LandingPage(): Promise<ReactNode> {
  return (
    <>
      <JsonLd data={await productData(await getLocale())} />
      {landingBlocks().map((name) => {
        const Block = BLOCKS[name];
        return Block && <Block key={name} />;
      })}
    </>
  );
}
