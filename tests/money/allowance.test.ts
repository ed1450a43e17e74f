import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db";
import { usageCounters } from "@/db/schema";
import { MAIN_PROVIDER, preferring } from "../fixtures/provider";
import { useWorld } from "../support/use-world";

// Lemon Squeezy does not say when a period began.
describe.each([...new Set([MAIN_PROVIDER, preferring("lemonsqueezy")])])("on %s", (provider) => {
  const world = useWorld(provider);
  const meter = "api-calls";

  const use = ({ billing }, quantity) => billing.recordUsage({ meter, quantity });
  const left = async ({ billing }) => (await billing.checkUsageBalance(meter)).remaining;

  async function useAll(customer) {
    const quantity = await left(customer);
    if (quantity > 0) await use(customer, quantity);
    return quantity;
  }

  async function pass(customer, time) {
    await world.simulator.advance(time);
    await customer.catchUp();
  }

  /** Moves the clock, which all tests share, to 10:00 on the next such day of the year. */
  function goTo(day) {
    const now = world.simulator.now();
    const date = [0, 1]
      .map((n) => new Date(`${now.getUTCFullYear() + n}-${day}T10:00:00Z`))
      .find((date) => date >= now);
    if (date > now) return world.simulator.advance(`${(date - now) / 1000}s`);
  }

  async function subscriber(priceSlug) {
    const customer = await world.register();
    await customer.buy(priceSlug);
    return customer;
  }

  test("a period that is bought in the middle of a free month has one whole allowance", async () => {
    const customer = await world.register();
    await use(customer, 1);
    await customer.buy("starter-monthly");
    await use(customer, 4999);
    await pass(customer, "13d");
    await expect(use(customer, 5000)).rejects.toMatchObject({ code: "usage_exhausted" });
    expect(await customer.billing.checkUsageBalance(meter)).toMatchObject({
      remaining: 1,
      resetsAt: "2027-02-20T10:00:00.000Z",
    });
    await pass(customer, "18d");
    expect(await left(customer)).toBe(5000);
  });

  test("a renewal that we hear of late gives one allowance, which lasts until the 31st", async () => {
    await goTo("03-31");
    const customer = await subscriber("starter-monthly");
    await useAll(customer);
    await world.simulator.advance("31d");
    expect(await useAll(customer)).toBe(5000);
    await customer.catchUp();
    expect(await left(customer)).toBe(0);
    await pass(customer, "708h");
    expect(await left(customer)).toBe(0);
    await pass(customer, "12h");
    expect(await left(customer)).toBe(5000);
  });

  test("a year has twelve allowances", async () => {
    await goTo("07-31");
    const customer = await world.register();
    await use(customer, 1);
    await customer.buy("starter-yearly");
    let served = 0;
    for (let week = 0; week <= 52; week++) {
      served += await useAll(customer);
      await world.simulator.advance("7d");
    }
    expect(served).toBe(12 * 5000);
  });

  test("an upgrade raises the month's allowance, and does not start it again", async (context) => {
    world.needs(context, "adjust");
    const customer = await world.register();
    await use(customer, 50);
    await customer.buy("starter-monthly");
    await useAll(customer);
    await pass(customer, "10d");
    await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" });
    await customer.catchUp();
    expect(await left(customer)).toBe(45_000);
  });

  test("a move to a yearly price carries over what the credited time had paid for", async (context) => {
    world.needs(context, "adjust");
    await goTo("09-10");
    const customer = await subscriber("starter-monthly");
    await useAll(customer);
    await pass(customer, "6d");
    await customer.billing.adjustSubscription({ priceSlug: "starter-yearly" });
    await customer.catchUp();
    // Six days of thirty stay paid for.
    expect(await useAll(customer)).toBe(1000);
    await pass(customer, "29d");
    expect(await left(customer)).toBe(0);
    await pass(customer, "1d");
    expect(await left(customer)).toBe(5000);
  });

  test("a trial has one allowance and the first paid month another, however late we hear of it", async () => {
    await goTo("10-25");
    const customer = await world.register();
    await use(customer, 1);
    await customer.buy("team-monthly");
    await useAll(customer);
    await pass(customer, "10d");
    expect(await left(customer)).toBe(0);
    await world.simulator.advance("5d");
    expect(await useAll(customer)).toBe(200_000);
    await customer.catchUp();
    expect(await left(customer)).toBe(0);
  });

  test("buying again gives the allowance that was paid for, and cancelling gives no second free one", async (context) => {
    world.needs(context, "cancelNow");
    const customer = await world.register();
    await use(customer, 30);
    for (let round = 0; round < 2; round++) {
      await customer.buy("starter-monthly");
      expect(await useAll(customer)).toBe(5000);
      await customer.billing.cancelSubscription({ when: "now" });
      await pass(customer, "1h");
      expect(await useAll(customer)).toBe(round === 0 ? 20 : 0);
    }
  });

  test("a small subscription does not start a lifetime plan's month again", async () => {
    const customer = await subscriber("lifetime");
    await useAll(customer);
    await customer.buy("starter-monthly");
    expect(await left(customer)).toBe(0);
  });

  test.for([
    ["31d", false],
    ["31d", true],
    ["2d", true],
  ])("pausing for %s gives what the money buys (free plan used: %s)", async ([wait, usesFreePlan], context) => {
    context.skip(!world.can("pause"));
    const customer = await subscriber("starter-monthly");
    let served = await useAll(customer);
    for (let round = 0; round < 4; round++) {
      await pass(customer, round === 2 ? "10d" : "1h");
      const { status } = await customer.billing.pauseSubscription();
      await pass(customer, wait);
      if (usesFreePlan && (await customer.state()).plan === "free") await useAll(customer);
      await customer.billing.resumeSubscription();
      await customer.catchUp();
      // One round goes by without any use, unless a pause waits for the period's end: then a whole month would lapse.
      if (round !== 1 || status === "scheduled") served += await useAll(customer);
    }
    const paid = customer.books().payments.reduce((sum, { amount, tax }) => sum + amount - tax, 0);
    // Each payment is rounded to a cent, which buys 5.6 calls.
    expect(Math.abs(served - (paid / 900) * 5000)).toBeLessThan(25);
  });

  test("a counter from before months had a source keeps its use", async () => {
    const customer = await subscriber("starter-monthly");
    await use(customer, 4000);
    const own = eq(usageCounters.accountId, customer.accountId);
    await db.update(usageCounters).set({ source: null, included: null, used: 4500 }).where(own);
    expect(await useAll(customer)).toBe(500);
    await pass(customer, "31d");
    expect(await left(customer)).toBe(5000);
  });
});
