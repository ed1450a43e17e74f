import { expect } from "vitest";

export function seats({ testWith, subscriber, pass, remaining }) {
  const test = testWith("adjust", "seats");
  const priceSlug = "team-monthly";

  async function team(quantity) {
    const customer = await subscriber(priceSlug, { quantity });
    if ((await customer.state()).currentSubscription.status === "trialing")
      await pass(customer, await remaining(customer));
    return customer;
  }

  test("added seats are previewed, charged pro rata and usable at once", async () => {
    const customer = await team(2);
    await pass(customer, (await remaining(customer)) / 2);
    const { body: preview } = await customer.post("preview", { priceSlug, quantity: 4 });
    // Two seats of $49 for half a month, and at most 10% of tax.
    expect([4900, 5390]).toContain(preview.amountDueNow);
    await customer.post("adjust", { priceSlug, quantity: 4, previewedAt: preview.previewedAt });
    expect((await customer.state()).limits.seats).toBe(4);
    await customer.catchUp();
    const charged = customer.books().payments.at(-1);
    expect(charged.amount - (preview.estimated ? charged.tax : 0)).toBe(preview.amountDueNow);
  });

  test("removed seats last until the renewal, which charges for fewer", async () => {
    const customer = await team(3);
    await customer.billing.claimResource({ resource: "seats", quantity: 2 });
    expect((await customer.post("adjust", { priceSlug, quantity: 1 })).body.error.code).toBe("over_limit");
    expect((await customer.post("adjust", { priceSlug, quantity: 2 })).body.status).toBe("scheduled");
    expect((await pass(customer, "1d")).limits.seats).toBe(3);
    expect((await pass(customer, await remaining(customer))).limits.seats).toBe(2);
    const { amount, tax } = customer.books().payments.at(-1);
    expect(amount - tax).toBe(9800);
  });
}
