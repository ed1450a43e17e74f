import type { ComponentType } from "react";
import { Newsletter } from "@/components/marketing/newsletter";
import type { LandingBlock } from "@/config/define-site";

/** The parts' blocks for the home page. */
export const PART_BLOCKS: Partial<Record<LandingBlock, ComponentType>> = {
  newsletter: Newsletter,
};
