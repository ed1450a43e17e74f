import * as fc from "fast-check";
import { expect, test } from "vitest";
import { accentStyle, buttonColours, readableTextOn } from "@/lib/accent";

test.each([
  ["#4f46e5", "#ffffff"],
  ["#000000", "#ffffff"],
  ["#FACC15", "#000000"],
  ["#22c55e", "#000000"],
  // The two greys between which black overtakes white.
  ["#757575", "#ffffff"],
  ["#767676", "#000000"],
])("text on %s is %s", (accent, text) => {
  expect(readableTextOn(accent)).toBe(text);
});

function contrast(...colours) {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const value = Number.parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
      return sum + weight * (value > 0.04045 ? ((value + 0.055) / 1.055) ** 2.4 : value / 12.92);
    }, 0.05);
  const [light, dark] = colours.map(luminance).sort((a, b) => b - a);
  return light / dark;
}

test("a button's text has AA contrast whatever the accent", () => {
  const colours = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, "0")}`);
  fc.assert(
    fc.property(colours, (accent) => contrast(...Object.values(buttonColours(accent))) >= 4.5),
    { seed: 1, numRuns: 5000 },
  );
});

test.each(["#059669", "#22c55e", "#f97316", "#0ea5e9", "#ec4899", "#14b8a6", "#ff0000"])(
  "a button on %s is just dark enough for white text",
  (accent) => {
    const { background, text } = buttonColours(accent);
    expect(text).toBe("#ffffff");
    expect(contrast(background, text)).toBeLessThan(4.7);
  },
);

test.each([
  ["#4f46e5", "#ffffff"],
  ["#facc15", "#000000"],
  ["#a3e635", "#000000"],
])("%s stays as it is", (background, text) => {
  expect(buttonColours(background)).toEqual({ background, text });
});

test("the founder's own shades win", () => {
  expect(accentStyle("#059669", { button: "#34d399", link: "#065f46" })).toMatchObject({
    "--brand-button": "#34d399",
    "--brand-foreground": "#000000",
    "--brand-link": "#065f46",
  });
});
