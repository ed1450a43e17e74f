import { expect } from "vitest";
import { createDiscount, listDiscounts } from "@/payment";

export function discounts({ world, testWith, subscriber, pass }) {
  const test = testWith("discounts");
  const net = (customer) => customer.books().payments.map(({ amount, tax }) => amount - tax);
  const redemptions = async (code) => (await listDiscounts()).find((row) => row.code === code).redemptions;
  const refusal = async (priceSlug, code) =>
    (await (await world.register()).post("checkout", { priceSlug, code })).body.error?.code;

  test("a code comes off the first payment or off all, however it is typed", async () => {
    await createDiscount({ code: "FIRST", percentOff: 20 });
    await createDiscount({ code: "ALWAYS", amountOff: 500, recurring: true });
    const first = await subscriber("pro-monthly", { code: " first " });
    const always = await subscriber("pro-monthly", { code: "Always" });
    await pass(first, "32d");
    await always.catchUp();

    expect([net(first), net(always)]).toEqual([
      [2320, 2900],
      [2400, 2400],
    ]);
    expect((await first.payments()).map(({ discount }) => discount)).toEqual([580, 0]);
    expect([await redemptions("FIRST"), await redemptions("ALWAYS")]).toEqual([1, 1]);
  });

  test.each(["lifetime", "pro-monthly"])(
    "100%% off %s is one payment of nothing, and grants the plan",
    async (slug) => {
      const { code } = await createDiscount({ code: `FREE${slug.length}`, percentOff: 100 });
      const customer = await subscriber(slug, { code });
      expect(await customer.payments()).toMatchObject([{ status: "paid", amount: 0 }]);
      expect([(await customer.state()).plan, await redemptions(code)]).toEqual(["pro", 1]);
    },
  );

  test("a redemption counts with its payment, and the limit holds between two open checkouts", async () => {
    const { code } = await createDiscount({ code: "ONLYONE", percentOff: 50, maxRedemptions: 1 });
    const [early, late] = [await world.register(), await world.register()];
    for (const customer of [early, late]) await customer.post("checkout", { priceSlug: "lifetime", code });
    expect(await redemptions(code)).toBe(0);

    await world.simulator.pay(early.email);
    await expect(world.simulator.pay(late.email)).rejects.toThrow("used up");
    await early.catchUp();
    expect([await redemptions(code), await refusal("lifetime", code)]).toEqual([1, "code_used_up"]);
  });

  test("a code that started a trial has been used", async () => {
    await createDiscount({ code: "ONCE", percentOff: 50 });
    const customer = await subscriber("team-monthly", { code: "ONCE" });
    const { body } = await customer.post("checkout", { priceSlug: "credits-1000", code: "ONCE" });
    expect(body.error?.code).toBe("code_used_already");
  });

  test("a code that is unknown, expired or for something else is refused with the reason", async () => {
    const expiresAt = new Date(+world.simulator.now() + 3_600_000);
    await createDiscount({ code: "SOON", percentOff: 10, expiresAt, products: ["pro"] });
    expect([await refusal("lifetime", "NOPE"), await refusal("credits-1000", "SOON")]).toEqual([
      "invalid_code",
      "code_not_applicable",
    ]);
    await world.simulator.advance("2h");
    expect(await refusal("pro-monthly", "SOON")).toBe("code_expired");
  });
}
