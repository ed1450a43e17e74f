import { describe, expect, test } from "vitest";
import { runDueWork } from "@/payment";
import { CARDS } from "@/simulator";
import { MAIN_PROVIDER, preferring } from "../fixtures/provider";
import { mailTo, subjectsTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

describe.each([...new Set([MAIN_PROVIDER, preferring("paddle")])])("on %s", (provider) => {
  const world = useWorld(provider);

  /** Lets time pass as a customer and a cron would live it, and gives the mail that it brought. */
  async function pass(customer, duration) {
    const before = (await subjectsTo(world, customer.email)).length;
    await world.simulator.advance(duration);
    await customer.catchUp();
    await runDueWork();
    return (await subjectsTo(world, customer.email)).slice(before).sort();
  }

  test("a redelivered event sends no second mail", async () => {
    const customer = await world.register();
    const events = await customer.pay("pro-monthly");
    await Promise.all([...events, ...events].map(world.deliver));
    await subjectsTo(world, customer.email);
    await world.deliverAll(events);

    const { amount } = customer.books().payments[0];
    expect(await mailTo(world, customer.email)).toMatchObject([
      { subject: expect.stringContaining("receipt"), text: expect.stringContaining(`Total: $${amount / 100}`) },
    ]);
  });

  test("the dunning mails come in order, once each, and end with the recovery", async () => {
    const customer = await world.register();
    await customer.buy("pro-monthly", { card: CARDS.failsLater });

    expect(await pass(customer, "31d")).toEqual(["Your payment failed"]);
    expect(await pass(customer, "3d")).toEqual(["Your payment failed again"]);
    expect(await pass(customer, "2d")).toEqual(["Your payment failed again", "Your plan pauses on February 27, 2027"]);
    expect(await pass(customer, "2d")).toEqual(["Your plan is paused"]);
    await world.simulator.setCard(customer.email, CARDS.pays);
    expect(await pass(customer, "1h")).toEqual(["Your payment went through"]);
  });

  test("a warning that is no longer true is not sent", async () => {
    const customer = await world.register();
    await customer.buy("pro-monthly", { card: CARDS.failsLater });
    await subjectsTo(world, customer.email);
    await world.simulator.advance("36d");
    await customer.catchUp();
    await world.simulator.setCard(customer.email, CARDS.pays);
    await customer.billing.cancelSubscription();
    await customer.billing.uncancelSubscription();
    await customer.catchUp();

    expect((await subjectsTo(world, customer.email)).slice(1)).toEqual(["Your payment went through"]);
  });

  test("a trial's end is announced three days before", async () => {
    const customer = await world.register();
    await customer.buy("team-monthly");

    expect(await pass(customer, "10d")).toEqual([]);
    expect(await pass(customer, "1d")).toEqual([expect.stringMatching(/^Your trial ends on \w+ \d+, 2027$/)]);
    expect(await pass(customer, "1d")).toEqual([]);
  });

  test("a cancellation and a refund get one mail each, and a declined upgrade none", async (context) => {
    world.needs(context, "partialRefund");
    const customer = await world.register();
    await customer.buy("starter-monthly", { card: CARDS.failsLater });
    await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" }).catch(() => {});
    await world.simulator.dashboard.cancel(customer.email, "period_end");
    await world.simulator.refund(customer.email, { amount: 450 });

    expect(await pass(customer, "1d")).toEqual(["Your refund of $4.50", expect.stringContaining("ends on")]);
    expect(await pass(customer, "32d")).toEqual([]);
  });
});
