import { afterEach, expect, test } from "vitest";

const WRITES = /^(POST|PATCH|PUT) /;

export function faults({ world, testWith, webTest, subscriber }) {
  afterEach(() => world.simulator.fail(null));

  webTest.each([429, 500])(
    "a provider that answers %i gives the customer a clear message, and the next try works",
    async (status) => {
      const customer = await world.register();
      world.simulator.fail({ times: 10, with: status });
      expect(await customer.post("checkout", { priceSlug: "pro-monthly" })).toMatchObject({
        status: 503,
        body: { error: { code: "provider_unavailable", message: expect.stringContaining("Try again") } },
      });

      world.simulator.fail(null);
      await customer.buy("pro-monthly");
      expect((await customer.state()).plan).toBe("pro");
    },
  );

  testWith("adjust").each(["drop", "hang"])(
    "an upgrade whose answer is lost (%s) is charged once, however often it is tried",
    async (fault) => {
      const customer = await subscriber("starter-monthly");
      world.simulator.fail({ match: WRITES, times: fault === "drop" ? 10 : 1, with: fault });
      const first = await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" }).catch((error) => error);
      expect(["provider_unavailable", "changed"]).toContain(first.code ?? first.status);

      world.simulator.fail(null);
      await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" });
      expect(customer.books().payments).toHaveLength(2);
      expect((await customer.state()).plan).toBe("pro");
    },
  );

  testWith("partialRefund")("a refund whose answer is lost is made once", async () => {
    const customer = await subscriber("lifetime");
    const options = { paymentId: (await customer.billing.listPayments())[0].id, amount: 550 };
    world.simulator.fail({ match: WRITES, times: 10, with: "drop" });
    await expect(customer.billing.refundPayment(options)).rejects.toMatchObject({ code: "provider_unavailable" });

    world.simulator.fail(null);
    await world.simulator.advance("1d");
    await customer.billing.refundPayment(options);
    await world.simulator.advance("1d");
    expect(customer.books().payments).toMatchObject([{ refunded: 550 }]);
  });

  test("the billing state needs no provider, and the next charge falls back to the list price", async () => {
    const customer = await subscriber("pro-monthly");
    world.simulator.requests();
    expect((await customer.state()).plan).toBe("pro");
    expect(world.simulator.requests()).toEqual([]);

    world.simulator.fail({ times: 10, with: 500 });
    expect(await customer.billing.getNextCharge()).toMatchObject({ amount: 2900, estimated: true });
  });
}
