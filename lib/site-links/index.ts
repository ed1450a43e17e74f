import {
  LANDING_BLOCKS,
  type LandingBlock,
  type NavigationLink,
  SECTIONS,
  type SectionName,
} from "@/config/define-site";
import { site } from "@/config/site";
import { type Topic, uses } from "@/config/uses";
import { inactiveParts, isPartOn } from "@/lib/parts";

const CORE_SECTIONS: readonly SectionName[] = ["legal", "contact"];

const TOPIC_PAGES: Readonly<Record<string, Topic>> = { "/credits": "credits", "/settings/team": "teams" };

export function isSectionOn(name: SectionName): boolean {
  return CORE_SECTIONS.includes(name) ? site.sections[name] !== false : isPartOn(name);
}

export function landingBlocks(): LandingBlock[] {
  return site.landing.filter((block) => block !== "newsletter" || isPartOn(block));
}

/** False for a link to a section, a landing block or a page that is off. */
export function isOn(href: string): boolean {
  const isUnder = (page: string): boolean => href.startsWith(page) && /^($|[/?#])/.test(href.slice(page.length));
  const section = SECTIONS.find((name) => isUnder(`/${name}`));
  if (section) return isSectionOn(section);
  const topic = Object.entries(TOPIC_PAGES).find(([page]) => isUnder(page))?.[1];
  if (topic) return uses(topic);
  const block = LANDING_BLOCKS.find((name) => href === `/#${name}`);
  if (block) return landingBlocks().includes(block);
  return !inactiveParts().some(({ links = [] }) => links.some((link) => isUnder(link.href)));
}

export function navigation(place: "header" | "footer"): NavigationLink[] {
  return site.navigation[place].filter(({ href }) => isOn(href));
}
