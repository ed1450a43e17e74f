import { expect, test } from "vitest";
import { localePath } from "@/lib/i18n/locale-path";

test.each([
  ["/pricing", "/pricing"],
  ["/en", "/"],
  ["/en?a=1", "/?a=1"],
  ["/english", "/english"],
  ["/en//other.example", "/other.example"],
  ["https://other.example/docs", "https://other.example/docs"],
])("in the default language, %s is at %s", (path, expected) => {
  expect(localePath("en", path)).toBe(expected);
});
