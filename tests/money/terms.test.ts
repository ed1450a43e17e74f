import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { planSlugs, priceSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { db } from "@/db";
import { getOverview, listRetiredPlans, publishCatalog } from "@/payment";
import { pinnedId } from "@/payment/store/prices";
import { stockSimulator } from "@/scripts/lib/stock";
import { CARDS } from "@/simulator";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

// What was sold is what is delivered. An edit to config/ never rewrites the past or strands a payer.

const world = useWorld();
const publish = () => publishCatalog({ provider: world.provider, apply: true, byHand: stockSimulator(world.provider) });
const without = (object, ...keys) => Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

/** Runs `work` as if the founder had deployed and published other plans or prices. */
async function withCatalog(edit, work) {
  const relist = () => {
    planSlugs.splice(0, Infinity, ...Object.keys(catalog.plans));
    priceSlugs.splice(0, Infinity, ...Object.keys(catalog.prices));
    return publish();
  };
  try {
    await withEdit(catalog, edit, () => relist().then(work));
  } finally {
    await relist();
  }
}

async function buyer(priceSlug, options) {
  const customer = await world.register();
  await customer.buy(priceSlug, options);
  return customer;
}

async function wait(customer, time) {
  await world.simulator.advance(time);
  await customer.catchUp();
  return customer.state();
}

const renamed = (from, to) => ({ prices: { ...without(catalog.prices, from), [to]: catalog.prices[from] } });

test("a subscriber whose price is renamed keeps the plan, renews, is sold no second one, and can cancel", async () => {
  const customer = await buyer("pro-monthly");
  await withCatalog(renamed("pro-monthly", "pro-month"), async () => {
    expect(await wait(customer, "31d")).toMatchObject({
      plan: "pro",
      credits: { balance: 2000 },
      currentSubscription: { priceSlug: "pro-monthly", oldPrice: { plan: "pro", amount: 2900 } },
    });
    expect(await customer.payments()).toHaveLength(2);
    expect((await customer.post("checkout", { priceSlug: "pro-month" })).body.url).toContain("/settings/billing");
    expect((await customer.post("cancel")).body).toEqual({ status: "scheduled" });
  });
});

test("a purchase for life outlives its price, and is not sold again under a new name", async () => {
  const customer = await buyer("lifetime");
  await withCatalog(renamed("lifetime", "forever"), async () => {
    expect((await customer.state()).plan).toBe("pro");
    expect((await customer.post("checkout", { priceSlug: "forever" })).body.error.code).toBe("already_owned");
  });
});

test("those who hold a plan that is removed keep it as it last was, and the founder is told", async () => {
  const customer = await buyer("starter-monthly");
  const { starter } = catalog.plans;
  await withEdit(starter, { limits: { ...starter.limits, projects: 7 } }, async () => {
    expect((await customer.state()).limits.projects).toBe(7);
    const edit = {
      plans: without(catalog.plans, "starter"),
      prices: without(catalog.prices, "starter-monthly", "starter-yearly"),
    };
    await withCatalog(edit, async () => {
      expect(await wait(customer, "31d")).toMatchObject({
        plan: "starter",
        features: ["email-support"],
        limits: { projects: 7 },
        credits: { balance: 400 },
      });
      expect(await listRetiredPlans()).toEqual([{ plan: "starter", accounts: 1 }]);
      if (world.can("adjust"))
        expect(await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" })).toEqual({ status: "changed" });
    });
  });
});

test("an order keeps its credits and their expiry, however late the money comes", async () => {
  const customer = await world.register();
  await customer.post("checkout", { priceSlug: "credits-1000" });
  await withEdit(catalog.prices["credits-1000"], { credits: 500, creditsExpireInDays: 1 }, async () => {
    await publish();
    await world.simulator.pay(customer.email, { card: world.provider === "stripe" ? CARDS.bankPays : CARDS.pays });
    await customer.catchUp();
    expect((await wait(customer, "10d")).credits.balance).toBe(1000);
    await customer.buy("credits-1000");
    expect((await customer.state()).credits.balance).toBe(1500);
    expect((await wait(customer, "2d")).credits.balance).toBe(1000);
  });
});

test("a renewal whose event comes after an edit has the terms of the day that it was billed", async () => {
  const customer = await buyer("pro-monthly");
  await world.simulator.advance("32d");
  await withEdit(catalog.plans.pro, { monthlyCredits: 10 }, async () => {
    await customer.catchUp();
    expect((await customer.state()).credits.balance).toBe(2000);
    expect((await wait(customer, "30d")).credits.balance).toBe(2010);
  });
});

test("a year that was paid keeps its credits and their rollover, and an old price its own", async () => {
  const [yearly, monthly] = [await buyer("pro-yearly"), await buyer("pro-monthly")];
  const edit = {
    plans: { ...catalog.plans, pro: { ...catalog.plans.pro, monthlyCredits: 5000, rolloverMonths: 0 } },
    prices: { ...catalog.prices, "pro-monthly": { ...catalog.prices["pro-monthly"], amount: 9900 } },
  };
  await withCatalog(edit, async () => {
    expect((await wait(yearly, "65d")).credits.balance).toBe(3000);
    expect((await wait(monthly, "1h")).credits.balance).toBe(3000);
  });
});

test("a change of policy leaves earlier sales alone", async (context) => {
  world.needs(context, "refundEvents");
  const customer = await buyer("lifetime");
  await world.simulator.refund(customer.email);
  await customer.catchUp();
  await withEdit(site.billing.reversals.refund, { purchase: "keep" }, async () => {
    expect((await customer.state()).plan).toBe("free");
    expect(await customer.billing.listLicences()).toMatchObject([{ revoked: true }]);
  });
});

test("the recurring revenue still counts a price that is gone", async () => {
  const mrr = async () => (await getOverview()).currencies[0].mrr;
  await buyer("pro-monthly");
  const before = await mrr();
  expect(before).toBeGreaterThan(0);
  await withCatalog(renamed("pro-monthly", "pro-month"), async () => expect(await mrr()).toBe(before));
});

test("rows without terms get them, and keep credits that today's rules would not grant", async () => {
  const customer = await buyer("pro-monthly");
  await withCatalog(renamed("pro-monthly", "pro-month"), async () => {
    const own = sql`account_id = ${customer.accountId}`;
    await db.execute(sql`truncate catalog_editions`);
    await db.execute(sql`update payments set terms = null where ${own}`);
    await db.execute(sql`update subscriptions set price = null where ${own}`);
    await db.execute(sql`update credit_grants set amount = 7000, remaining = 7000 where ${own}`);
    await db.execute(sql`update entitlements set credit_balance = 7000, rules_hash = 'released' where ${own}`);

    expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 7000 } });
    expect(await customer.payments()).toMatchObject([{ terms: { price: { plan: "pro", amount: 2900 } } }]);
    expect((await wait(customer, "31d")).credits.balance).toBe(8000);
  });
});

test("a pinned id can differ for test and live", () => {
  const idFor = (pinned, mode) => pinnedId({ name: "acme", mode }, { providerIds: { acme: pinned } }, 0);
  const both = { test: "t", live: ["l", "older"] };
  expect([idFor(both, "test"), idFor(both, "live"), idFor({ live: "l" }, "test"), idFor("x", "live")]).toEqual([
    "t",
    "l",
    undefined,
    "x",
  ]);
});
