import { buttonColours } from "@/lib/accent";
import type { Draft } from "./draft";

export const LOGO = "public/logo.svg";

const SAMPLE_DRAWING = 'd="M8 11c0 6.5 3.5 10 8 11.5 4.5-1.5 8-5 8-11.5M16 8v17"';

function letterLogo(name: string, color: string): string {
  const [letter = "•"] = /[\p{L}\p{N}]/u.exec(name.normalize().toUpperCase()) ?? [];
  return (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><title>Logo</title>' +
    `<rect width="32" height="32" rx="8" fill="${color}"/>` +
    '<text x="16" y="16" dy=".35em" text-anchor="middle" font-family="system-ui, sans-serif" font-size="19" ' +
    `font-weight="600" fill="${buttonColours(color).text}">${letter}</text></svg>\n`
  );
}

/** Whether the logo is the sample, or a letter that setup drew. */
export function hasPlaceholderLogo(draft: Draft): boolean {
  if (!draft.has(LOGO)) return false;
  const svg = draft.read(LOGO);
  const [, color, letter = ""] = /fill="(#\w{6})".*>(.+)<\/text>/u.exec(svg) ?? [];
  return svg.includes(SAMPLE_DRAWING) || (color !== undefined && svg === letterLogo(letter, color));
}

export function drawLogo(draft: Draft, name: string, color: string): void {
  if (hasPlaceholderLogo(draft)) draft.write(LOGO, letterLogo(name, color));
}
