import { expect } from "vitest";
import { runDueWork } from "@/payment";
import { CARDS } from "@/simulator";

const DAY = 86_400_000;
const charged = (customer, untaxed = false) =>
  customer
    .books()
    .payments.filter(({ status }) => status === "paid")
    .map(({ amount, tax }) => amount - (untaxed ? tax : 0));

export function changes({ world, testWith, subscriber, pass, remaining }) {
  const test = testWith("adjust");

  test("an upgrade happens now, costs what the preview said, and tops the credits up", async () => {
    const customer = await subscriber("starter-monthly");
    await pass(customer, (await remaining(customer)) / 2);
    const preview = await customer.billing.previewAdjustment({ priceSlug: "pro-monthly" });
    expect(preview).toMatchObject({ timing: "now", recurringAmount: 2900 });
    // Half of the difference of $20, and at most 10% of tax.
    expect([1000, 1100]).toContain(preview.amountDueNow);

    const answers = await Promise.all([1, 2].map(() => customer.billing.adjustSubscription(preview)));
    expect(answers.map(({ status }) => status).sort()).toEqual(["changed", "unchanged"]);
    expect((await customer.state()).plan).toBe("pro");
    await customer.catchUp();
    expect(charged(customer, !world.previews).slice(1)).toEqual([preview.amountDueNow]);
    expect((await customer.state()).credits.balance).toBe(600);
  });

  test("a longer term starts now", async () => {
    const customer = await subscriber("pro-monthly");
    const preview = await customer.billing.previewAdjustment({ priceSlug: "pro-yearly" });
    await customer.billing.adjustSubscription(preview);
    await customer.catchUp();

    expect(await customer.state()).toMatchObject({
      credits: { balance: 1000 },
      currentSubscription: { priceSlug: "pro-yearly", currentPeriodEnd: preview.recurringFrom },
    });
  });

  test("a declined upgrade leaves the old plan and its scheduled cancellation, and is never charged later", async () => {
    const customer = await subscriber("starter-monthly", { card: CARDS.failsLater });
    await customer.billing.cancelSubscription();
    await expect(customer.billing.adjustSubscription({ priceSlug: "pro-monthly" })).rejects.toMatchObject({
      code: "payment_declined",
    });
    await world.simulator.setCard(customer.email, CARDS.pays);

    expect(await pass(customer, "10d")).toMatchObject({
      plan: "starter",
      credits: { balance: 200 },
      currentSubscription: { status: "active", cancelAtPeriodEnd: true },
    });
    expect(charged(customer)).toHaveLength(1);
  });

  test("a downgrade keeps the paid plan to the end of the period, and then bills the lower price", async () => {
    const customer = await subscriber("pro-monthly");
    const { currentPeriodEnd } = (await customer.state()).currentSubscription;
    expect(await customer.billing.previewAdjustment({ priceSlug: "starter-monthly" })).toMatchObject({
      timing: "period_end",
      amountDueNow: 0,
    });
    expect(await customer.billing.adjustSubscription({ priceSlug: "starter-monthly" })).toEqual({
      status: "scheduled",
    });

    expect(await pass(customer, (await remaining(customer)) - DAY)).toMatchObject({
      plan: "pro",
      currentSubscription: {
        priceSlug: "pro-monthly",
        pendingChange: { priceSlug: "starter-monthly", effectiveAt: currentPeriodEnd },
      },
    });
    const next = await customer.billing.getNextCharge();
    expect(await pass(customer, "2d")).toMatchObject({
      plan: "starter",
      credits: { balance: 1200 },
      currentSubscription: { pendingChange: null },
    });
    expect(charged(customer, next.estimated).slice(1)).toEqual([next.amount]);
    expect(await customer.billing.cancelSubscription()).toEqual({ status: "scheduled" });
  });

  test("a downgrade can be undone at no cost", async () => {
    const customer = await subscriber("pro-monthly");
    await customer.billing.adjustSubscription({ priceSlug: "starter-monthly" });
    await customer.billing.undoAdjustment();
    expect((await customer.state()).currentSubscription.pendingChange).toBeNull();

    expect(await pass(customer, "32d")).toMatchObject({ plan: "pro", credits: { balance: 2000 } });
    expect(charged(customer)).toEqual([charged(customer)[0], charged(customer)[0]]);
  });

  test("an upgrade replaces a pending downgrade, and charges only from the plan that was paid for", async () => {
    const customer = await subscriber("pro-monthly");
    await customer.billing.adjustSubscription({ priceSlug: "starter-monthly" });
    const preview = await customer.billing.previewAdjustment({ priceSlug: "team-monthly" });
    await customer.billing.adjustSubscription(preview);

    expect([2000, 2200]).toContain(preview.amountDueNow);
    expect(charged(customer, !world.previews).slice(1)).toEqual([preview.amountDueNow]);
    expect(await pass(customer, "32d")).toMatchObject({ plan: "team", currentSubscription: { pendingChange: null } });
  });

  test("a shorter term starts when the paid year ends, and no second year is charged", async () => {
    const customer = await subscriber("pro-yearly");
    await customer.billing.adjustSubscription({ priceSlug: "starter-monthly" });
    await pass(customer, (await remaining(customer)) - DAY);
    await runDueWork();
    expect((await pass(customer, "1h")).plan).toBe("pro");

    expect((await pass(customer, "2d")).currentSubscription).toMatchObject({
      priceSlug: "starter-monthly",
      pendingChange: null,
    });
    expect(charged(customer)).toHaveLength(2);
    expect(charged(customer)[1]).toBeLessThan(1000);
  });

  test("a change during a trial is free and keeps the trial", async () => {
    const customer = await subscriber("team-monthly");
    const { trialEnd } = (await customer.state()).currentSubscription;
    await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" });

    expect(await pass(customer, "1d")).toMatchObject({
      plan: "pro",
      credits: { balance: 0 },
      currentSubscription: { status: "trialing", trialEnd },
    });
  });

  test("an overdue subscription cannot change plans", async () => {
    const customer = await subscriber("starter-monthly", { card: CARDS.failsLater });
    // No webhook has told us yet.
    await world.simulator.advance("32d");
    await expect(customer.billing.adjustSubscription({ priceSlug: "pro-monthly" })).rejects.toMatchObject({
      code: "subscription_not_active",
    });
  });
}
