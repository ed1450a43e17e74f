import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { resigned } from "../support/resigned";
import { useWorld } from "../support/use-world";

const world = useWorld("recur");

test("a signature in hex, and an amount in minor units, are read as their other forms are", async () => {
  const customer = await world.register();
  const paid = (await customer.pay("credits-1000")).find(({ type }) => type === "order.paid");
  const event = resigned(world, paid, ({ data }) => Object.assign(data, { amount: 1500 }));
  const signature = createHmac("sha256", process.env.RECUR_WEBHOOK_SECRET).update(event.body).digest("hex");
  await world.deliverAll([{ ...event, headers: () => ({ "x-recur-signature": signature }) }]);

  expect(await customer.payments()).toMatchObject([{ amount: 1500 }]);
});

test("a completed checkout and a created subscription grant nothing by themselves", async () => {
  const customer = await world.register();
  const early = (await customer.pay("pro-monthly")).filter(({ type }) => /completed|created/.test(type));
  await world.deliverAll(early);
  expect([early.length, (await customer.state()).plan]).toEqual([2, "free"]);
});

test("what the provider cannot sell is refused before any call", async () => {
  const customer = await world.register();
  for (const body of [
    { priceSlug: "supporter", amount: 1250 },
    { priceSlug: "team-monthly", quantity: 2 },
  ])
    expect((await customer.post("checkout", body)).body.error.code).toBe("unsupported");
});
