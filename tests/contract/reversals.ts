import { expect, test } from "vitest";
import { site } from "@/config/site";
import { withEdit } from "../support/helpers";

export function reversals({ world, testWith, needs, poll, subscriber, pass }) {
  const paymentOf = async (customer) => (await customer.billing.listPayments())[0];

  test("a refund that arrives before its payment still takes the credits back, once", async () => {
    const customer = await world.register();
    const purchase = await customer.pay("credits-1000");
    await world.simulator.refund(customer.email);
    const refund = customer.take();

    await world.deliverAll([...refund, ...purchase, ...refund]);
    const payment = await paymentOf(customer);
    expect([payment.refunded, (await customer.state()).credits.balance]).toEqual([payment.amount, 0]);
  });

  test("partial refunds add up, and only the last one takes a lifetime plan away", async (context) => {
    needs(context, "partialRefund");
    const customer = await subscriber("lifetime");
    await world.simulator.refund(customer.email, { amount: 10_000 });
    expect((await pass(customer, "1h")).plan).toBe("pro");

    await world.simulator.refund(customer.email);
    await poll("refundEvents");
    expect(await pass(customer, "1h")).toMatchObject({ plan: "free", purchases: [] });
  });

  test("a refund takes nothing while it is pending, or when it fails", async (context) => {
    needs(context, "refundOutcome");
    const [waiting, failing] = [await subscriber("credits-1000"), await subscriber("credits-1000")];
    await world.simulator.refund(waiting.email, { outcome: "pending" });
    await world.simulator.refund(failing.email, { outcome: "failed" });
    await waiting.catchUp();
    expect([(await waiting.state()).credits.balance, (await paymentOf(waiting)).refundPending > 0]).toEqual([
      1000,
      true,
    ]);

    expect((await pass(waiting, "10d")).credits.balance).toBe(0);
    await world.deliverAll(failing.take().toReversed());
    expect([(await failing.state()).credits.balance, await paymentOf(failing)]).toMatchObject([
      1000,
      { refunded: 0, refundPending: 0 },
    ]);
  });

  test("the policy in the config decides what a refunded subscriber loses, as it stood at the sale", async () => {
    const customer = await subscriber("pro-monthly");
    await world.simulator.refund(customer.email);
    await poll("refundEvents");
    expect(await pass(customer, "1h")).toMatchObject({ plan: "pro", credits: { balance: 0 } });

    await withEdit(site.billing.reversals.refund, { subscription: "revoke", credits: "keep" }, async () => {
      expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 0 } });
      const later = await subscriber("pro-monthly");
      await world.simulator.refund(later.email);
      await poll("refundEvents");
      expect(await pass(later, "1h")).toMatchObject({
        plan: "free",
        credits: { balance: 1000 },
        currentSubscription: { revokedBy: "refund" },
      });
    });
  });

  test.for([
    ["won", "pro", 1000],
    ["lost", "free", 0],
  ])(
    "a dispute holds access and credits, and when %s leaves %s and %i credits",
    async ([outcome, plan, balance], context) => {
      needs(context, "dispute");
      const customer = await subscriber("pro-monthly");
      await world.simulator.dispute(customer.email);
      const opened = customer.take();
      await world.deliverAll(opened);
      await poll("disputeEvents");
      expect(await customer.state()).toMatchObject({ plan: "free", credits: { balance: 0 } });

      if (!world.has("disputeOutcome")) return;
      await world.simulator.dispute(customer.email, { outcome });
      await poll("disputeEvents");
      await world.deliverAll([...customer.take(), ...opened]);
      expect(await customer.state()).toMatchObject({ plan, credits: { balance } });
    },
  );

  testWith("refund")("the facade refunds a whole payment, once", async () => {
    const customer = await subscriber("credits-1000");
    const { id: paymentId, amount } = await paymentOf(customer);
    await Promise.all([1, 2].map(() => customer.billing.refundPayment({ paymentId })));
    expect((await pass(customer, "1d")).credits.balance).toBe(0);
    expect(customer.books().payments).toMatchObject([{ refunded: amount }]);
  });

  testWith("partialRefund")(
    "the facade refunds once however often it is asked, and never more than was paid",
    async () => {
      const customer = await subscriber("pro-monthly");
      const { id: paymentId, amount } = await paymentOf(customer);
      await Promise.all([1, 2].map(() => customer.billing.refundPayment({ paymentId, amount: amount / 2 })));
      expect((await pass(customer, "1d")).credits.balance).toBe(500);

      await expect(customer.billing.refundPayment({ paymentId, amount })).rejects.toMatchObject({
        code: "not_refundable",
      });
      await expect((await world.register()).billing.refundPayment({ paymentId })).rejects.toMatchObject({
        code: "not_found",
      });
      await customer.billing.refundPayment({ paymentId });
      await pass(customer, "1d");
      expect(customer.books().payments).toMatchObject([{ refunded: amount }]);
    },
  );
}
