import { LANDING_BLOCKS, type LandingBlock, type NavigationLink, SECTIONS } from "@/config/define-site";
import { site } from "@/config/site";

export function landingBlocks(): LandingBlock[] {
  return site.landing.filter((block) => block !== "newsletter" || site.growth.newsletter);
}

/** False for a link to a section or a landing block that is switched off. */
export function isOn(href: string): boolean {
  const section = SECTIONS.find((name) => href.split(/[/?#]/)[1] === name && href.startsWith("/"));
  const block = LANDING_BLOCKS.find((name) => href === `/#${name}`);
  return section ? site.sections[section] : !block || landingBlocks().includes(block);
}

export function navigation(place: "header" | "footer"): NavigationLink[] {
  return site.navigation[place].filter(({ href }) => isOn(href));
}
