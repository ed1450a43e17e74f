import type { ReactNode } from "react";
import { CallToAction } from "@/components/marketing/call-to-action";
import { Faq } from "@/components/marketing/faq";
import { Features } from "@/components/marketing/features";
import { Hero } from "@/components/marketing/hero";
import { Pricing } from "@/components/marketing/pricing";

export default function LandingPage(): ReactNode {
  return (
    <>
      <Hero />
      <Features />
      <Pricing />
      <Faq />
      <CallToAction />
    </>
  );
}
