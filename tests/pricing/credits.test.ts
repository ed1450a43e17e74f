import { fork } from "node:child_process";
import { once } from "node:events";
import { eq } from "drizzle-orm";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { creditGrants } from "@/db/schema";
import { withEdit } from "../support/helpers";
import { subjectsTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const key = () => crypto.randomUUID();
const inDays = (days) => new Date(+world.simulator.now() + days * 86_400_000);
const creditsOf = async ({ billing }) => (await billing.getState()).credits;
const spend = ({ billing }, amount, idempotencyKey = key()) => billing.spendCredits({ amount, idempotencyKey });
const grant = ({ billing }, amount, expiresAt) => billing.grantCredits({ amount, expiresAt, idempotencyKey: key() });

async function holder(amount) {
  const customer = await world.register();
  await grant(customer, amount);
  return customer;
}

test("of 200 spends from two processes against 100 credits, exactly 100 succeed", async () => {
  const customer = await holder(100);
  const spenders = ["a", "b"].map((name) =>
    fork("tests/pricing/spender.ts", [customer.accountId, name, "100"], {
      execArgv: ["--import", "./scripts/lib/register.mjs"],
    }),
  );
  const next = () => Promise.all(spenders.map(async (spender) => (await once(spender, "message"))[0]));
  await next();
  for (const spender of spenders) spender.send("go");
  const results = Object.groupBy((await next()).flat(), (result) => result);

  expect([results.fulfilled.length, results.insufficient_credits.length]).toEqual([100, 100]);
  expect((await creditsOf(customer)).balance).toBe(0);
});

test("after any grants, spends, expiries and refunds, the balance is the ledger's sum", async (context) => {
  world.needs(context, "partialRefund");
  const amount = fc.integer({ min: 1, max: 900 });
  const step = fc.oneof(
    fc.tuple(fc.constant("grant"), amount, fc.option(fc.integer({ min: 1, max: 9 }))),
    fc.tuple(fc.constantFrom("spend", "spend", "reserve", "refund"), amount),
    fc.tuple(fc.constantFrom("buy", "wait"), fc.integer({ min: 1, max: 5 })),
  );
  const kinds = new Set();
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
    const customer = await world.register();
    for (const [name, value, days] of steps) {
      const { available } = await creditsOf(customer);
      const run = {
        grant: () => grant(customer, value, days ? inDays(days) : undefined),
        spend: () => spend(customer, value),
        reserve: () => customer.billing.reserveCredits({ amount: value, idempotencyKey: key() }),
        buy: () => customer.buy("credits-1000"),
        wait: () => world.simulator.advance(`${value}d`),
        refund: () => world.simulator.refund(customer.email, { amount: value }).then(customer.catchUp, () => {}),
      }[name];
      if ((name === "spend" || name === "reserve") && value > available)
        await expect(run()).rejects.toMatchObject({ code: "insufficient_credits" });
      else await run();

      const { balance } = await creditsOf(customer);
      const ledger = await customer.ledger();
      const grants = await db.select().from(creditGrants).where(eq(creditGrants.accountId, customer.accountId));
      expect(ledger.reduce((sum, entry) => sum + entry.amount, 0)).toBe(balance);
      expect(grants.reduce((sum, { remaining }) => sum + remaining, 0)).toBe(Math.max(0, balance));
      for (const { kind } of ledger) kinds.add(kind);
    }
  });
  await withEdit(catalog.prices["credits-1000"], { creditsExpireInDays: 6 }, () =>
    fc.assert(property, { seed: 5, numRuns: 20 }),
  );
  expect([...kinds].sort()).toEqual(["expire", "grant", "reverse", "spend"]);
});

test("the soonest to expire is spent first", async () => {
  const customer = await holder(100);
  await grant(customer, 100, inDays(10));
  await grant(customer, 100, inDays(2));
  await spend(customer, 130);
  await world.simulator.advance("3d");
  expect((await creditsOf(customer)).balance).toBe(170);
  await world.simulator.advance("8d");
  expect((await creditsOf(customer)).balance).toBe(100);
});

test("a repeated spend counts once, and a key cannot be used for another amount", async () => {
  const customer = await holder(100);
  await Promise.all([1, 2, 3].map(() => spend(customer, 10, "job")));
  await expect(spend(customer, 11, "job")).rejects.toMatchObject({ code: "key_reused" });
  for (const amount of [0, -1, 1.5, Number.NaN])
    await expect(spend(customer, amount)).rejects.toMatchObject({ code: "invalid_input" });
  expect((await creditsOf(customer)).balance).toBe(90);
});

test("a reservation is settled, released, or frees itself", async () => {
  const customer = await holder(100);
  const { billing } = customer;
  for (const idempotencyKey of ["settled", "released", "abandoned"])
    await billing.reserveCredits({ amount: 30, idempotencyKey });
  await expect(spend(customer, 11)).rejects.toMatchObject({ code: "insufficient_credits" });

  await Promise.all([1, 2].map(() => billing.settleCredits({ amount: 7, idempotencyKey: "settled" })));
  await billing.releaseCredits({ idempotencyKey: "released" });
  expect(await creditsOf(customer)).toEqual({ balance: 93, reserved: 30, available: 63 });
  await world.simulator.advance("11m");
  expect(await creditsOf(customer)).toEqual({ balance: 93, reserved: 0, available: 93 });
});

test("a refund of spent credits leaves a debt, which the next grant pays off", async () => {
  const customer = await world.register();
  await customer.buy("credits-1000");
  await spend(customer, 600);
  await world.simulator.refund(customer.email);
  await customer.catchUp();
  expect(await creditsOf(customer)).toMatchObject({ balance: -600, available: 0 });

  await grant(customer, 1000, inDays(1));
  expect((await creditsOf(customer)).available).toBe(400);
  await world.simulator.advance("2d");
  expect((await creditsOf(customer)).balance).toBe(0);
});

test("a yearly plan grants by the month, and each month rolls over as far as the plan says", () =>
  withEdit(catalog.plans.pro, { rolloverMonths: 1 }, async () => {
    const customer = await world.register();
    await customer.buy("pro-yearly");
    const balances = [];
    for (let month = 0; month < 3; month++) {
      balances.push((await creditsOf(customer)).balance);
      await world.simulator.advance("32d");
    }
    expect(balances).toEqual([1000, 2000, 2000]);
  }));

test("upgrading and downgrading in a loop mints nothing", async () => {
  const customer = await world.register();
  await customer.buy("starter-monthly");
  for (const slug of Array(3).fill(["pro-monthly", "starter-monthly"]).flat()) {
    await world.simulator.dashboard.changePrice(customer.email, world.priceId(slug));
    await customer.catchUp();
  }
  expect((await creditsOf(customer)).balance).toBe(1000);
});

test("a low balance sends one mail", async () => {
  const customer = await holder(60);
  for (let count = 0; count < 5; count++) await spend(customer, 8);
  expect(await subjectsTo(world, customer.email)).toEqual([expect.stringMatching(/credits/i)]);
});
