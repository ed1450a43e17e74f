import { describe, expect, test } from "vitest";
import { findPrice } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { createDiscount, publishCatalog, runDueWork } from "@/payment";
import { stockSimulator } from "@/scripts/lib/stock";
import { CARDS } from "@/simulator";
import { PROVIDERS } from "../fixtures/provider";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const HOUR = 3_600_000;

describe.each(["stripe", "paddle", "polar", "creem", "lemonsqueezy"])("%s", (provider) => {
  if (!PROVIDERS.includes(provider)) return void test.skip("this project has deleted the provider");
  const world = useWorld(provider);
  const dropsCodes = ["stripe", "paddle", "polar"].includes(provider);
  const emulated = ["paddle", "creem", "lemonsqueezy"].includes(provider);
  const publish = () => publishCatalog({ provider, apply: true, byHand: stockSimulator(provider) });
  const current = async (customer) => (await customer.state()).currentSubscription;
  const paid = (customer) => customer.books().payments.filter(({ status }) => status === "paid");
  const lastNet = (customer) => paid(customer).at(-1).amount - paid(customer).at(-1).tax;
  /** The last charge, with tax if the figure that was shown is the provider's own. */
  const lastAs = (customer, { estimated }) => (estimated ? lastNet(customer) : paid(customer).at(-1).amount);

  let codes = 0;
  const code = async (options) =>
    (await createDiscount({ code: `${provider}${codes++}`, recurring: true, ...options })).code;

  async function goTo(customer, time) {
    await world.simulator.advance(Math.max(0, new Date(time) - world.simulator.now()));
    await customer.catchUp();
    await runDueWork();
    await customer.catchUp();
  }

  /** To just after the end of the period, with scheduled work run when it is due. */
  async function renew(customer) {
    const end = +new Date((await current(customer)).currentPeriodEnd);
    await goTo(customer, end - 26 * HOUR);
    await goTo(customer, end + HOUR);
  }

  async function subscriber(priceSlug, { trial = false, ...options } = {}) {
    const customer = await world.register();
    await customer.buy(priceSlug, options);
    if (!trial && (await current(customer)).status === "trialing") await renew(customer);
    return customer;
  }

  async function change(customer, target) {
    const preview = await customer.billing.previewAdjustment(target);
    await customer.billing.adjustSubscription({ ...target, previewedAt: preview.previewedAt });
    await customer.catchUp();
    return preview;
  }

  describe("a change keeps what it does not mention", () => {
    test("an added seat keeps a scheduled change of term", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      const preview = await change(customer, { priceSlug: "team-yearly", quantity: 4 });
      expect(lastAs(customer, preview)).toBe(preview.amountDueNow);
      expect(await current(customer)).toMatchObject({
        priceSlug: "team-yearly",
        quantity: 4,
        pendingChange: { priceSlug: "team-monthly", quantity: 4 },
      });
      expect(preview).toMatchObject({ timing: "now", recurringAmount: 19600, recurringInterval: "month" });

      await renew(customer);
      expect(await current(customer)).toMatchObject({ priceSlug: "team-monthly", quantity: 4 });
      await renew(customer);
      expect(lastNet(customer)).toBe(19600);
    });

    test("an added seat keeps a scheduled move to a plan without seats", async () => {
      const customer = await subscriber("team-monthly", { quantity: 2 });
      await change(customer, { priceSlug: "pro-monthly" });
      expect((await change(customer, { quantity: 3 })).recurringAmount).toBe(2900);
      expect((await customer.state()).limits.seats).toBe(3);
      await renew(customer);
      expect([(await customer.state()).plan, lastNet(customer)]).toEqual(["pro", 2900]);
    });

    test("a removed seat joins a scheduled change of term, and the present terms undo both", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      expect(await change(customer, { quantity: 2 })).toMatchObject({ timing: "period_end", recurringAmount: 9800 });
      expect((await current(customer)).pendingChange).toMatchObject({ priceSlug: "team-monthly", quantity: 2 });
      await change(customer, { priceSlug: "team-yearly" });
      expect(await current(customer)).toMatchObject({ quantity: 3, pendingChange: null });
    });

    test("a shorter term keeps a scheduled number of seats", async () => {
      const customer = await subscriber("team-yearly", { quantity: 5 });
      await change(customer, { quantity: 2 });
      expect((await change(customer, { priceSlug: "team-monthly" })).recurringAmount).toBe(9800);
      await renew(customer);
      expect(await current(customer)).toMatchObject({ priceSlug: "team-monthly", quantity: 2 });
    });

    test("a longer term starts with the scheduled number of seats", async () => {
      const customer = await subscriber("team-monthly", { quantity: 5 });
      await change(customer, { quantity: 2 });
      expect((await change(customer, { priceSlug: "team-yearly" })).recurringAmount).toBe(98000);
      expect(await current(customer)).toMatchObject({ priceSlug: "team-yearly", quantity: 2, pendingChange: null });
    });

    test("confirming an added seat twice does not undo the scheduled change", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      const preview = await customer.billing.previewAdjustment({ quantity: 4 });
      for (const request of [preview, preview, { quantity: 4 }]) {
        await customer.billing.adjustSubscription(request);
        expect((await current(customer)).pendingChange).toMatchObject({ priceSlug: "team-monthly", quantity: 4 });
      }
      await goTo(customer, +world.simulator.now() + HOUR);
      await change(customer, { priceSlug: "team-yearly", quantity: 4 });
      expect((await current(customer)).pendingChange).toBeNull();
    });

    test("a declined seat leaves the scheduled change as it was", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      await world.simulator.setCard(customer.email, CARDS.failsLater);
      await expect(change(customer, { quantity: 4 })).rejects.toMatchObject({ code: "payment_declined" });
      expect(await current(customer)).toMatchObject({
        quantity: 3,
        pendingChange: { priceSlug: "team-monthly", quantity: 3 },
      });
    });

    test.runIf(provider === "stripe")("a seat that waits for the bank keeps the scheduled change", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      await world.simulator.setCard(customer.email, CARDS.bankPays);
      expect(await customer.billing.adjustSubscription({ quantity: 4 })).toEqual({ status: "pending" });
      await goTo(customer, +world.simulator.now() + 96 * HOUR);
      expect(await current(customer)).toMatchObject({
        quantity: 4,
        pendingChange: { priceSlug: "team-monthly", quantity: 4 },
      });
    });

    test("a scheduled price keeps its amount when the catalog's rises", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      await withEdit(catalog.prices["team-monthly"], { amount: 5900 }, async () => {
        await publish();
        const preview = await change(customer, { quantity: 4 });
        await renew(customer);
        await renew(customer);
        expect([preview.recurringAmount, lastNet(customer)]).toEqual([19600, 19600]);
      }).finally(publish);
    });
  });

  describe("what was shown is what is charged", () => {
    test("an upgrade is priced from what the subscriber pays, not from today's catalog", async () => {
      const customer = await subscriber("starter-monthly");
      await withEdit(catalog.prices["starter-monthly"], { amount: 1900 }, async () => {
        await publish();
        const next = await customer.billing.getNextCharge();
        expect(next.amount).toBe(next.estimated ? 900 : customer.withTax(900));
        const preview = await change(customer, { priceSlug: "pro-monthly" });
        expect([lastNet(customer), lastAs(customer, preview)]).toEqual([2000, preview.amountDueNow]);
      }).finally(publish);
    });

    test.each([
      [{ percentOff: 50 }, "pro-monthly", 1450],
      [{ amountOff: 500 }, "pro-monthly", 2400],
      [{ amountOff: 500 }, "pro-yearly", 28500],
    ])("a lasting code of %o is in every figure for %s", async (off, priceSlug, recurring) => {
      const customer = await subscriber("starter-monthly", { code: await code(off) });
      await goTo(customer, +world.simulator.now() + 240 * HOUR);
      const preview = await change(customer, { priceSlug });
      expect([preview.amountDueNow, preview.recurringAmount]).toEqual([lastAs(customer, preview), recurring]);
      const next = await customer.billing.getNextCharge();
      await renew(customer);
      expect([lastNet(customer), lastAs(customer, next), next.date]).toEqual([
        recurring,
        next.amount,
        preview.recurringFrom,
      ]);
    });

    test("a first-payment code is in the charge that ends a trial, and in no later one", async () => {
      const options = { trial: true, code: await code({ percentOff: 50, recurring: false }) };
      const customer = await subscriber("team-monthly", options);
      for (const net of [2450, 4900]) {
        const next = await customer.billing.getNextCharge();
        await renew(customer);
        expect([lastNet(customer), lastAs(customer, next)]).toEqual([net, next.amount]);
      }
    });

    test("a shorter term is first charged on the date shown", async () => {
      const customer = await subscriber("pro-yearly");
      const preview = await change(customer, { priceSlug: "pro-monthly" });
      const next = await customer.billing.getNextCharge();
      expect(preview.recurringFrom).toBe(next.date);
      await goTo(customer, new Date(next.date) - 1000);
      expect(paid(customer)).toHaveLength(1);
      await goTo(customer, next.date);
      expect([paid(customer).length, lastAs(customer, next)]).toEqual([2, next.amount]);
    });

    test.runIf(emulated)("a shorter term that is asked for in the last hours says that it charges today", async () => {
      const customer = await subscriber("pro-yearly");
      await goTo(customer, new Date((await current(customer)).currentPeriodEnd) - 5 * HOUR);
      const preview = await change(customer, { priceSlug: "pro-monthly" });
      expect([preview.timing, preview.amountDueNow]).toEqual(["now", lastAs(customer, preview)]);
      expect((await customer.billing.getNextCharge()).date).toBe(preview.recurringFrom);
    });
  });

  describe("a price that the catalog has dropped", () => {
    async function without(slug, work) {
      const price = catalog.prices[slug];
      delete catalog.prices[slug];
      try {
        expect(findPrice(slug)).toBeUndefined();
        await work();
      } finally {
        catalog.prices[slug] = price;
      }
    }

    test("can still gain seats, be left, be returned to, and be paused and cancelled", async () => {
      const customer = await subscriber("team-monthly", { quantity: 2 });
      await without("team-monthly", async () => {
        const preview = await change(customer, { quantity: 3 });
        expect([preview.recurringAmount, preview.amountDueNow]).toEqual([14700, lastAs(customer, preview)]);
        await change(customer, { priceSlug: "pro-monthly" });
        await customer.billing.undoAdjustment();
        await renew(customer);
        expect([(await customer.state()).plan, lastNet(customer)]).toEqual(["team", 14700]);

        await customer.billing.pauseSubscription();
        await customer.billing.resumeSubscription();
        expect(await customer.billing.cancelSubscription()).toEqual({ status: "scheduled" });
        await change(customer, { priceSlug: "team-yearly" });
        expect(await current(customer)).toMatchObject({ priceSlug: "team-yearly", quantity: 3 });
      });
    });

    test("is still reached by a change that was scheduled, with a seat added on the way", async () => {
      const customer = await subscriber("team-yearly", { quantity: 3 });
      await change(customer, { priceSlug: "team-monthly" });
      await without("team-monthly", async () => {
        expect((await change(customer, { quantity: 4 })).recurringAmount).toBe(19600);
        await renew(customer);
        await renew(customer);
        expect([(await customer.state()).plan, lastNet(customer)]).toEqual(["team", 19600]);
      });
    });
  });

  describe("a code stays within its scope", () => {
    const only = (plan, options) => code({ percentOff: 100, products: [plan], ...options });
    const dropping = test.runIf(dropsCodes);

    dropping("a lasting code for Starter does not pay for Team, nor come back", async () => {
      const customer = await subscriber("starter-monthly", { code: await only("starter") });
      const preview = await change(customer, { priceSlug: "team-monthly", quantity: 20 });
      const total = paid(customer).reduce((sum, { amount, tax }) => sum + amount - (preview.estimated ? tax : 0), 0);
      expect([preview.recurringAmount, preview.amountDueNow]).toEqual([98000, total]);
      expect(total).toBeGreaterThanOrEqual(98000);
      await renew(customer);
      expect(lastNet(customer)).toBe(98000);

      expect((await change(customer, { priceSlug: "starter-monthly" })).recurringAmount).toBe(900);
      await renew(customer);
      expect(lastNet(customer)).toBe(900);
    });

    dropping.each(["pro-monthly", "pro-yearly"])("a scheduled move from %s leaves its code behind", async (from) => {
      const customer = await subscriber(from, { code: await only("pro") });
      const preview = await change(customer, { priceSlug: "starter-monthly" });
      const next = await customer.billing.getNextCharge();
      await renew(customer);
      expect([preview.recurringAmount, lastNet(customer), lastAs(customer, next)]).toEqual([900, 900, next.amount]);
      expect((await customer.state()).plan).toBe("starter");
    });

    dropping("undoing a scheduled move keeps the code, even one that is used up", async () => {
      const customer = await subscriber("pro-monthly", { code: await only("pro", { maxRedemptions: 1 }) });
      await change(customer, { priceSlug: "starter-monthly" });
      await customer.billing.undoAdjustment();
      await renew(customer);
      expect([(await customer.state()).plan, paid(customer).length, lastNet(customer)]).toEqual(["pro", 2, 0]);
    });

    dropping("a declined upgrade keeps the code", async () => {
      const customer = await subscriber("starter-monthly", { code: await only("starter", { percentOff: 50 }) });
      await world.simulator.setCard(customer.email, CARDS.failsLater);
      await expect(change(customer, { priceSlug: "pro-monthly" })).rejects.toMatchObject({ code: "payment_declined" });
      await world.simulator.setCard(customer.email, CARDS.pays);
      await renew(customer);
      expect(lastNet(customer)).toBe(450);
    });

    dropping.each([true, false])("a change during a trial leaves a code behind (lasting: %s)", async (recurring) => {
      const options = { trial: true, code: await only("team-monthly", { recurring }) };
      const customer = await subscriber("team-monthly", options);
      expect((await change(customer, { priceSlug: "team-yearly" })).recurringAmount).toBe(49000);
      await renew(customer);
      expect(lastNet(customer)).toBe(49000);
    });

    test.runIf(!dropsCodes)("a provider that cannot take a code off refuses the change", async () => {
      const afterTrial = await subscriber("team-monthly", { code: await only("team") });
      const lasting = await subscriber("pro-monthly", { code: await only("pro") });
      const waiting = await subscriber("team-monthly", { trial: true, code: await only("team", { recurring: false }) });
      for (const customer of [lasting, waiting, afterTrial])
        for (const verb of ["previewAdjustment", "adjustSubscription"])
          await expect(customer.billing[verb]({ priceSlug: "starter-monthly" })).rejects.toMatchObject({
            code: "code_not_applicable",
          });
    });

    test("a code that covers the new price stays through a scheduled change", async () => {
      const options = { code: await code({ percentOff: 50, products: ["pro", "starter-monthly"] }) };
      const customer = await subscriber("pro-monthly", options);
      const preview = await change(customer, { priceSlug: "starter-monthly" });
      await renew(customer);
      expect([preview.recurringAmount, lastNet(customer)]).toEqual([450, 450]);
    });

    test("a first-payment code that has been spent stands in no change's way", async () => {
      const customer = await subscriber("starter-monthly", { code: await only("starter", { recurring: false }) });
      await renew(customer);
      await change(customer, { priceSlug: "pro-monthly" });
      expect((await customer.state()).plan).toBe("pro");
    });
  });
});
