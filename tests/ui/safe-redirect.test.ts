import * as fc from "fast-check";
import { expect, test } from "vitest";
import { locales } from "@/config/site";
import { localePath } from "@/lib/i18n/locale-path";
import { safeRedirect, withNext } from "@/lib/safe-redirect";

test("a path on this site keeps its query and fragment", () => {
  expect(safeRedirect("/checkout?price=pro-monthly#top")).toBe("/checkout?price=pro-monthly#top");
});

test.each([
  "https://other.example",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  "/.//other.example",
  "/a/..//other.example",
  "javascript:void(0)",
  "dashboard",
  "//",
  "",
  `/${"a".repeat(3000)}`,
  undefined,
  [["/a", "/b"]],
])("a target that is not plainly a path here is refused (%#)", (target) => {
  expect(safeRedirect(target)).toBeNull();
});

test("an accepted target stays on this site in every language", () => {
  const piece = fc.constantFrom(
    "/",
    "/",
    "\\",
    ".",
    "..",
    "\t",
    "\n",
    "%2f",
    "@",
    "?",
    "#",
    "other.example",
    ...locales,
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), fc.constantFrom(...locales), (pieces, locale) => {
      const target = safeRedirect(`/${pieces.join("")}`);
      fc.pre(target !== null);
      expect(new URL(localePath(locale, target), "https://here.example").host).toBe("here.example");
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test("the next address survives being a query parameter", () => {
  const next = "/checkout?price=a&b=c d";
  expect(new URL(withNext("/login", next), "https://here.example").searchParams.get("next")).toBe(next);
  expect(withNext("/login", null)).toBe("/login");
});
