import { expect, test } from "vitest";
import { readableTextOn } from "@/lib/accent";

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
