import type { CSSProperties } from "react";
import type { AccentShades } from "@/config/define-site";

/** White text reaches WCAG's AA contrast, 4.5 to 1, on a colour of at most this luminance. */
const DARK_ENOUGH = 1.05 / 4.5 - 0.05;
/** Above this, darkening makes another colour of it: yellow turns olive. Such a colour stays, and gets black text. */
const TOO_LIGHT = 0.43;

function channels(hex: string): number[] {
  return [1, 3, 5].map((offset) => Number.parseInt(hex.slice(offset, offset + 2), 16));
}

/** WCAG's relative luminance of a six-digit hex colour. */
function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = channels(hex)
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The lightest shade of the same hue that carries white text. */
function darkened(hex: string): string {
  for (let percent = 100; ; percent--) {
    const bytes = channels(hex).map((byte) =>
      Math.round((byte * percent) / 100)
        .toString(16)
        .padStart(2, "0"),
    );
    const shade = `#${bytes.join("")}`;
    if (!(luminance(shade) > DARK_ENOUGH)) return shade;
  }
}

/** Black or white, whichever has the higher contrast. One of them always reaches 4.5 to 1. */
export function readableTextOn(hex: string): "#000000" | "#ffffff" {
  const shifted = luminance(hex) + 0.05;
  return shifted / 0.05 > 1.05 / shifted ? "#000000" : "#ffffff";
}

export function buttonColours(hex: string, own: AccentShades = {}): { background: string; text: string } {
  const background = own.button ?? (luminance(hex) > TOO_LIGHT ? hex : darkened(hex));
  return { background, text: own.buttonText ?? (luminance(background) > DARK_ENOUGH ? "#000000" : "#ffffff") };
}

/** The variables from which app/globals.css derives the rest. */
export function accentStyle(hex: string, own: AccentShades = {}): CSSProperties {
  const { background, text } = buttonColours(hex, own);
  return {
    "--brand": hex,
    "--brand-button": background,
    "--brand-foreground": text,
    // Away from the text's colour, so that pointing at a button never lowers its contrast.
    "--brand-hover": `color-mix(in srgb, ${background} 88%, ${readableTextOn(text)})`,
    "--brand-link": own.link,
    "--brand-dark-link": own.darkLink,
  } as CSSProperties;
}
