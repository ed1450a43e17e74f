import { expect, test } from "vitest";
import { localePath } from "@/lib/i18n/locale-path";

test.each([
  ["en", "/pricing", "/pricing"],
  ["zh", "/pricing", "/zh/pricing"],
  ["zh", "/", "/zh"],
  ["zh", "/#faq", "/zh#faq"],
  ["zh", "/zh/pricing?a=1", "/zh/pricing?a=1"],
  ["en", "/zh", "/"],
  ["en", "/zh?a=1", "/?a=1"],
  ["en", "/zhuanlan", "/zhuanlan"],
  ["en", "/zh//other.example", "/other.example"],
  ["zh", "https://other.example/docs", "https://other.example/docs"],
])("in %s, %s is at %s", (locale, path, expected) => {
  expect(localePath(locale, path)).toBe(expected);
});
