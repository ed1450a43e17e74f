import type { CSSProperties } from "react";

/** WCAG's relative luminance of a six-digit hex colour. */
function luminance(hex: string): number {
  const channel = (offset: number): number => {
    const value = Number.parseInt(hex.slice(offset, offset + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
}

/** Black or white, whichever has the higher contrast. One of them always reaches 4.5 to 1. */
export function readableTextOn(hex: string): "#000000" | "#ffffff" {
  const shifted = luminance(hex) + 0.05;
  return shifted / 0.05 > 1.05 / shifted ? "#000000" : "#ffffff";
}

export function accentStyle(hex: string): CSSProperties {
  return { "--brand": hex, "--brand-foreground": readableTextOn(hex) } as CSSProperties;
}
