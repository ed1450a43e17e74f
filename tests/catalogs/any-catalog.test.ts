import { NextIntlClientProvider } from "next-intl";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { defineCatalog } from "@/config/define-catalog";
import { createDatabase } from "../support/database";
import { documentedCatalogs } from "./documented";
import { generateCatalog } from "./generate";
import { strayWords } from "./unused";

const SEEDS = Array.from({ length: Number(process.env.CATALOGS ?? 12) }, (_, index) => index);

/** Loads the app afresh, on a database of its own, as if config/plans.ts held this catalog. */
async function startWith(own, provider) {
  vi.resetModules();
  const { catalog } = await import("@/config/plans");
  for (const key of Object.keys(catalog)) delete catalog[key];
  Object.assign(catalog, defineCatalog(own));
  process.env.DATABASE_URL = await createDatabase(inject("postgresUrl"));
  (await import("@/config/check")).checkConfiguration();
  const world = await (await import("../support/world")).startWorld(provider);
  onTestFinished(world.close);
  return world;
}

async function landingPage() {
  const messages = await (await import("@/lib/i18n/messages")).loadMessages("en");
  const blocks = await Promise.all([
    import("@/components/marketing/hero"),
    import("@/components/marketing/features"),
    import("@/components/marketing/how-it-works"),
    import("@/components/marketing/pricing"),
    import("@/components/marketing/faq"),
    import("@/components/marketing/call-to-action"),
  ]);
  const onError = (error) => expect.unreachable(error.message);
  const children = blocks.flatMap(Object.values).map((Block) => createElement(Block));
  return renderToStaticMarkup(
    createElement(NextIntlClientProvider, { locale: "en", timeZone: "UTC", messages, onError }, ...children),
  );
}

async function expectToSell(own, provider) {
  const world = await startWith(own, provider);
  const { mailTo } = await import("../support/jobs");
  const html = await landingPage();
  expect(strayWords(own, html.replace(/<[^>]*>/g, " "))).toEqual([]);
  expect((await (await world.register()).state()).mustPay).toBe(own.paymentRequired === true);

  for (const [slug, price] of Object.entries(own.prices)) {
    expect(html).toContain(`href="/checkout?price=${slug}"`);
    const customer = await world.register();
    const plan = own.plans[price.plan];
    await customer.buy(slug);
    if (price.interval && plan.trialDays) await world.simulator.advance(`${plan.trialDays}d`).then(customer.catchUp);

    const quantity = price.interval && plan.perSeat ? plan.limits.seats : 1;
    const state = await customer.state();
    const paid = (await customer.billing.listPayments()).map(({ amount, tax }) => amount - tax);
    expect(paid.filter(Boolean), slug).toEqual([price.amount * quantity]);
    expect(state, slug).toMatchObject({
      mustPay: false,
      ...(plan && { plan: price.plan, limits: plan.limits, features: expect.arrayContaining(plan.features) }),
      credits: { balance: price.credits ?? (price.interval ? (plan.monthlyCredits ?? 0) * quantity : 0) },
    });
    expect(await customer.billing.listLicences()).toHaveLength(price.licence ? 1 : 0);
    const [receipt] = (await mailTo(world, customer.email)).filter(({ subject }) => subject.includes("receipt"));
    expect(strayWords(own, receipt.text)).toEqual([]);
    expect((await customer.call("/api/export/account")).status).toBe(200);
  }
  const cron = await fetch(`${world.url}/api/cron?reconcile=no`, {
    headers: { authorization: `Bearer ${process.env.CRON_SECRET}` },
  });
  expect((await cron.json()).jobs.failed).toBe(0);
}

test.each(SEEDS)("generated catalog %i starts, offers and sells every price, and shows nothing unused", (seed) =>
  expectToSell(generateCatalog(seed), seed % 4 === 3 ? "paddle" : "stripe"),
);

test.each(documentedCatalogs())("so does the manual's $name", ({ source }) => {
  const code = source.replace(/^import .*/m, "").replace("export const catalog =", "return");
  return expectToSell(
    new Function("defineCatalog", code)((catalog) => catalog),
    "stripe",
  );
});

test("the seeds bring catalogs with and without each thing", () => {
  const texts = SEEDS.map((seed) => JSON.stringify(generateCatalog(seed)));
  const traits = [
    '"subscription"',
    '"year"',
    '"one-time"',
    "redits",
    '"meters"',
    "perSeat",
    "licence",
    "trialDays",
    "paymentRequired",
    '"limits":[]',
    '"features":[],"limits":[',
  ];
  expect(traits.filter((trait) => new Set(texts.map((text) => text.includes(trait))).size < 2)).toEqual([]);
});
