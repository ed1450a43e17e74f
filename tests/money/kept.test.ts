import { expect, test } from "vitest";
import { unusedAmount } from "@/payment";
import { useWorld } from "../support/use-world";

// Credits and access follow the money that is kept, for the time that it paid for.

const world = useWorld();
const balanceOf = async (customer) => (await customer.state()).credits.balance;

async function buyer(priceSlug) {
  const customer = await world.register();
  await customer.buy(priceSlug);
  return customer;
}

async function wait(customer, time) {
  await world.simulator.advance(time);
  await customer.catchUp();
}

async function refundUnused(customer, index = 0) {
  const { id: paymentId } = (await customer.payments())[index];
  const amount = await unusedAmount(customer.accountId, paymentId);
  if (amount > 0) await customer.billing.refundPayment({ paymentId, amount, idempotencyKey: crypto.randomUUID() });
  await wait(customer, "1h");
  return amount;
}

test("pausing and resuming in a loop earns 1,000 credits for each month that is paid", async (context) => {
  context.skip(!world.can("pause"));
  const customer = await buyer("pro-monthly");
  for (let round = 0; round < 6; round++) {
    await wait(customer, "1h");
    await customer.billing.pauseSubscription();
    await wait(customer, "31d");
    await customer.billing.resumeSubscription();
  }
  await customer.catchUp();
  const paid = customer.books().payments.reduce((sum, { amount, tax }) => sum + amount - tax, 0);
  expect(Math.abs((await balanceOf(customer)) - (paid / 2900) * 1000)).toBeLessThan(6);
});

test("credit for a year that was lost in a dispute buys nothing", async (context) => {
  context.skip(!world.can("pause"));
  world.needs(context, "dispute", "disputeEvents");
  const customer = await buyer("pro-yearly");
  await world.simulator.dispute(customer.email, { outcome: "lost" });
  await customer.catchUp();
  await customer.billing.pauseSubscription();
  await customer.billing.resumeSubscription();
  await wait(customer, "340d");
  expect(await customer.state()).toMatchObject({ plan: "free", credits: { balance: 0 } });
});

test("nor does it through an upgrade, beyond the share that was really paid", async (context) => {
  world.needs(context, "adjust", "dispute", "disputeEvents");
  const customer = await buyer("pro-yearly");
  await wait(customer, "1h");
  await customer.billing.adjustSubscription({ priceSlug: "team-monthly" });
  await customer.catchUp();
  await world.simulator.dispute(customer.email, { outcome: "lost" });
  await wait(customer, "70d");
  const kept = customer.books().payments.reduce((sum, { amount, disputed }) => sum + amount - disputed, 0);
  context.skip(kept > 0, "This provider charged the card again.");
  expect(await customer.state()).toMatchObject({ plan: "free", credits: { balance: 0 } });
});

test.for([true, false])(
  "a refund of the unused half of a year leaves the used half's credits (cancelled: %s)",
  async (cancels, context) => {
    world.needs(context, "partialRefund", "cancelNow");
    const customer = await buyer("pro-yearly");
    const { period } = customer.books().payments[0];
    const sixMonths = new Date(period.start).setUTCMonth(period.start.getUTCMonth() + 6);
    await wait(customer, `${Math.floor((sixMonths - period.start) / 3_600_000) - 24}h`);
    await customer.billing.spendCredits({ amount: 6000, idempotencyKey: "all" });
    expect(await refundUnused(customer)).toBeGreaterThan(14_000);
    if (cancels) await customer.billing.cancelSubscription({ when: "now" });
    await wait(customer, "100d");
    // One day of the sixth month was refunded too.
    expect(await balanceOf(customer)).toBeGreaterThan(-70);
    expect(await balanceOf(customer)).toBeLessThanOrEqual(0);
  },
);

test("unused time is given back once: not by a second refund, and not after an upgrade has credited it", async (context) => {
  world.needs(context, "partialRefund", "adjust");
  const [twice, upgraded] = [await buyer("pro-monthly"), await buyer("starter-monthly")];
  await wait(twice, "10d");
  expect(await refundUnused(twice)).toBeGreaterThan(1800);
  const after = await balanceOf(twice);
  expect([await refundUnused(twice), await balanceOf(twice)]).toEqual([0, after]);

  await upgraded.billing.adjustSubscription({ priceSlug: "pro-monthly" });
  await wait(upgraded, "1h");
  expect(await refundUnused(upgraded)).toBe(0);
});

test("a refunded upgrade takes back what it added, and no more", async (context) => {
  world.needs(context, "partialRefund", "adjust");
  const customer = await buyer("starter-yearly");
  await wait(customer, "10d");
  await customer.billing.adjustSubscription({ priceSlug: "pro-yearly" });
  await customer.catchUp();
  await customer.billing.refundPayment({ paymentId: (await customer.payments())[1].id });
  await wait(customer, "25d");
  expect(await balanceOf(customer)).toBe(400);
});
