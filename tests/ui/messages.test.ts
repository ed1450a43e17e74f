import { globSync, readFileSync } from "node:fs";
import { createTranslator } from "next-intl";
import { expect, test } from "vitest";
import { locales, site } from "@/config/site";
import { catalogText } from "@/lib/i18n/catalog-text";
import { loadMessages } from "@/lib/i18n/messages";

const flatten = (node, prefix = "") =>
  Object.entries(node).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );

/** The file itself, since `loadMessages` fills a gap from the default language. */
const written = (locale) => JSON.parse(readFileSync(`messages/${locale}.json`, "utf8").replace(/^\uFEFF/, ""));

/** Formats every message, and lists the placeholders that it asks for. */
function placeholders(locale) {
  const messages = written(locale);
  const t = createTranslator({
    locale,
    messages,
    onError: (error) => {
      throw error;
    },
  });
  return Object.fromEntries(
    flatten(messages).map(([key, message]) => {
      const names = [...new Set(message.match(/(?<=(?<!(?:other|year) )\{)\w+(?=[,}])|(?<=<)\w+(?=>)/g))].sort();
      t.markup(key, Object.fromEntries(names.map((name) => [name, message.includes(`<${name}>`) ? String : 2])));
      return [key, names];
    }),
  );
}

test.each(locales)("%s has the default language's keys and placeholders, and every message formats", (locale) => {
  const [own, expected] = [placeholders(locale), placeholders(site.defaultLocale)];
  // A slug needs no words of its own, so the catalog is compared only where both languages have some.
  const compared = (messages) =>
    Object.fromEntries(
      Object.entries(messages).filter(([key]) => !key.startsWith("catalog.") || (key in own && key in expected)),
    );
  expect(compared(own)).toEqual(compared(expected));
});

test("a slug without a message reads as words", async () => {
  const t = createTranslator({ locale: "en", messages: await loadMessages("en"), namespace: "catalog" });
  const text = catalogText(t, "en");
  expect(text.planName("big-business")).toBe("Big business");
  expect(text.planDescription("big-business")).toBeNull();
  expect(text.priceName("retired_offer")).toBe("Retired offer");
  expect(text.featureName("audit.log")).toBe("Audit log");
  expect(text.limitPhrase("build-minutes", 5000)).toBe("Build minutes: 5,000");
  expect(text.limitPhrase("build-minutes", "unlimited")).toBe("Build minutes: Unlimited");
});

test("every message is used", async () => {
  const source = globSync("{app,components,lib,config,payment,scripts,db}/**/*.{ts,tsx}")
    // Setup names messages in order to delete them.
    .filter((file) => !/^scripts.setup/.test(file))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  const words = new Set(source.match(/[\w-]+/g));
  // Shown by whatever keys they have, or by those that config/ gives.
  const listed = /^(catalog|fumadocs|landing\.faq\.items|landing\.howItWorks\.steps)\./;
  const unused = flatten(written("en"))
    .map(([key]) => key)
    .filter((key) => !listed.test(key) && !key.split(".").every((part) => words.has(part)));
  expect(unused).toEqual([]);
});
