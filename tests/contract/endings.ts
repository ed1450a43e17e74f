import { expect } from "vitest";
import { CARDS } from "@/simulator";

const DAY = 86_400_000;

export function endings({ world, testWith, subscriber, pass, remaining }) {
  testWith("cancel")("a cancellation keeps access to the end of the period, with its reason", async () => {
    const customer = await subscriber("pro-monthly");
    await customer.billing.cancelSubscription({ reason: " Too dear <b> " });

    expect(await pass(customer, (await remaining(customer)) - DAY)).toMatchObject({
      plan: "pro",
      currentSubscription: { cancelAtPeriodEnd: true },
    });
    expect(await customer.billing.getNextCharge()).toBeNull();
    expect(await pass(customer, "2d")).toMatchObject({ plan: "free", currentSubscription: null });
    expect(await customer.subscriptions()).toMatchObject([{ status: "canceled", cancelReason: "Too dear <b>" }]);
  });

  testWith("cancel", "uncancel").each(["app", "portal"])(
    "a cancellation made in the %s is undone without a new checkout",
    async (where) => {
      const customer = await subscriber("pro-monthly");
      await (where === "app"
        ? customer.billing.cancelSubscription()
        : world.simulator.dashboard.cancel(customer.email, "period_end"));
      expect(await customer.billing.uncancelSubscription()).toEqual({ status: "changed" });

      expect(await pass(customer, "32d")).toMatchObject({
        plan: "pro",
        credits: { balance: 2000 },
        currentSubscription: { cancelAt: null },
      });
    },
  );

  testWith("cancel", "adjust")("a pending downgrade does not block a cancellation", async () => {
    const customer = await subscriber("pro-monthly");
    await customer.billing.adjustSubscription({ priceSlug: "starter-monthly" });
    await customer.billing.cancelSubscription();

    expect(await pass(customer, "1d")).toMatchObject({
      plan: "pro",
      currentSubscription: { cancelAtPeriodEnd: true, pendingChange: null },
    });
    expect((await pass(customer, "32d")).plan).toBe("free");
    expect(customer.books().payments).toHaveLength(1);
  });

  testWith("cancelNow")("cancelling now ends access now, and so does cancelling while overdue", async () => {
    const [paying, overdue] = [
      await subscriber("pro-monthly"),
      await subscriber("pro-monthly", { card: CARDS.failsLater }),
    ];
    await world.simulator.advance("32d");
    await paying.billing.cancelSubscription({ when: "now" });
    await overdue.billing.cancelSubscription();

    for (const customer of [paying, overdue])
      expect(await customer.state()).toMatchObject({ plan: "free", currentSubscription: null });
    await expect(paying.billing.uncancelSubscription()).rejects.toMatchObject({ code: "no_subscription" });
  });

  testWith("cancelOnDate")("a cancellation can name a day, in the future", async () => {
    const customer = await subscriber("pro-yearly");
    const inDays = (days) => ({ when: new Date(+world.simulator.now() + days * DAY) });
    await expect(customer.billing.cancelSubscription(inDays(-1))).rejects.toMatchObject({ code: "invalid_date" });
    await customer.billing.cancelSubscription(inDays(10));

    expect([(await pass(customer, "9d")).plan, (await pass(customer, "2d")).plan]).toEqual(["pro", "free"]);
  });

  testWith("pause")("a pause bills nothing and gives the free plan, until it is resumed", async () => {
    const customer = await subscriber("pro-monthly");
    await customer.billing.pauseSubscription();
    expect(await pass(customer, "70d")).toMatchObject({
      plan: "free",
      credits: { balance: 1000 },
      currentSubscription: { status: "paused" },
    });
    expect(customer.books().payments).toHaveLength(1);

    await customer.billing.resumeSubscription();
    // A provider that gives credit for the unused month has been paid for one month, and any other for two.
    const months = customer.books().payments.filter(({ amount }) => amount > 0).length;
    expect(await pass(customer, "1h")).toMatchObject({
      plan: "pro",
      credits: { balance: 1000 * months },
      currentSubscription: { status: "active", pauseAt: null },
    });
  });
}
