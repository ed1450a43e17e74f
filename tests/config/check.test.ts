import { expect, test } from "vitest";
import { checkConfiguration } from "@/config/check";
import { DEVELOPMENT_SECRET, parseEnv } from "@/config/env";
import { currencyExponent, formatMoney } from "@/config/money";
import { catalog } from "@/config/plans";
import { locales, site } from "@/config/site";
import { defaultProvider, variablesOf } from "@/payment";
import { MAIN_PROVIDER, PROVIDERS } from "../fixtures/provider";
import { withEdit, withEnv } from "../support/helpers";

const [, WEBHOOK_SECRET] = variablesOf(MAIN_PROVIDER);

test("the shipped configuration is sound", () => {
  expect(checkConfiguration).not.toThrow();
});

test.each([
  [site, { accentColor: "blue" }, /site\.ts: accentColor must be a six-digit hex/],
  [site, { url: "example.com" }, /site\.ts: url must be a full address/],
  [site, { defaultLocale: "xx" }, new RegExp(`defaultLocale must be one of the locales: ${locales.join(", ")}`)],
  [site.billing, { graceDays: -1 }, /billing\.graceDays must be a whole number/],
  [catalog, { currency: "dollars" }, /plans\.ts: currency must be an ISO 4217 code/],
  [catalog.prices["pro-monthly"], { amount: 29.99 }, /prices\.pro-monthly\.amount must be .* minor units/],
  [catalog.prices["pro-monthly"], { plan: "gold" }, /prices\.pro-monthly\.plan is "gold"\. Use one of/],
  [catalog.prices, { "Pro Max": catalog.prices.lifetime }, /prices\.Pro Max must be lower-case/],
  [catalog.plans.pro, { features: ["exprot"] }, /plans\.pro\.features has "exprot"/],
  [catalog.prices.supporter, { amount: 1 }, /supporter\.amount must lie between/],
])("bad value %# stops the start with its name and cure", (object, changes, message) =>
  withEdit(object, changes, () => expect(checkConfiguration).toThrow(message)),
);

test("an unknown provider is named", () =>
  withEdit(site.billing, { providers: ["strpe"] }, () =>
    expect(defaultProvider).toThrow(`"strpe" is unknown. Use one of: ${PROVIDERS.join(", ")}.`),
  ));

test.each([
  [{ BETTER_AUTH_SECRET: undefined }, /BETTER_AUTH_SECRET is missing\. Make one/],
  [{ BETTER_AUTH_SECRET: "short" }, /BETTER_AUTH_SECRET has under 32/],
  [{ CRON_SECRET: DEVELOPMENT_SECRET }, /CRON_SECRET is the public development secret/],
  [{ DATABASE_URL: " " }, /DATABASE_URL must be set/],
  [{ APP_URL: "localhost:3000" }, /APP_URL must be a full address/],
  [{ [WEBHOOK_SECRET]: "whsec_simulator" }, `${WEBHOOK_SECRET} is the simulator's`],
])("production refuses %o", (values, message) =>
  withEnv({ NODE_ENV: "production", ...values }, () => expect(parseEnv).toThrow(message)),
);

test("development needs no variable, and forgives pasted spaces and quotes", () =>
  withEnv({ BETTER_AUTH_SECRET: undefined, APP_URL: ' "http://localhost:4000/" ' }, () =>
    expect(parseEnv()).toMatchObject({
      BETTER_AUTH_SECRET: DEVELOPMENT_SECRET,
      APP_URL: "http://localhost:4000",
    }),
  ));

test("money is shown with its currency's own decimals", () => {
  expect(["usd", "JPY", "KWD", "HUF"].map(currencyExponent)).toEqual([2, 0, 3, 2]);
  expect([formatMoney(1240, "USD", "en"), formatMoney(500, "JPY", "en")]).toEqual(["$12.40", "¥500"]);
  expect(formatMoney(1250, "KWD", "en")).toMatch(/1\.250$/);
});

test("PAYMENT_PROVIDER overrides the site config, however it is typed", () => {
  const name = PROVIDERS.at(-1);
  return withEnv({ PAYMENT_PROVIDER: `${name.toUpperCase()}\r` }, () => expect(defaultProvider()).toBe(name));
});
