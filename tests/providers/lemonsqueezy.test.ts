import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { checkouts, providerCustomers } from "@/db/schema";
import { createDiscount, listDiscounts, reconcile } from "@/payment";
import { CARDS } from "@/simulator";
import { permutations, withEnv } from "../support/helpers";
import { resigned } from "../support/resigned";
import { useWorld } from "../support/use-world";

const world = useWorld("lemonsqueezy");

test("an order and its first invoice are one payment and one grant, in any order", async () => {
  for (const order of permutations(["order_created", "subscription_created", "subscription_payment_success"])) {
    const customer = await world.register();
    const events = await customer.pay("pro-monthly");
    await world.deliverAll(order.map((type) => events.find((event) => event.type === type)));
    expect(await customer.payments()).toMatchObject([{ amount: 3190, priceSlug: "pro-monthly" }]);
    expect((await customer.state()).credits.balance).toBe(1000);
  }
});

test("a first payment that is refunded as its order and as its invoice is refunded once", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await world.simulator.refund(customer.email, { amount: 1000 });
  const events = customer.take();
  expect(events.map(({ type }) => type)).toEqual(["order_refunded", "subscription_payment_refunded"]);
  await world.deliverAll(events);
  expect(await customer.payments()).toMatchObject([{ refunded: 1000 }]);
});

test("invoices that arrive after a plan change are still for what was bought then", async () => {
  const customer = await world.register();
  const events = await customer.pay("starter-monthly");
  await world.simulator.advance("40d");
  await world.simulator.dashboard.changePrice(customer.email, world.priceId("team-monthly"), 10);
  await world.simulator.advance("31d");
  await world.simulator.dashboard.changePrice(customer.email, world.priceId("pro-yearly"), 1);
  await world.deliverAll(events);

  const bought = (await customer.payments()).map(({ priceSlug, quantity }) => `${quantity} ${priceSlug}`);
  expect(bought).toEqual([
    "1 starter-monthly",
    "1 starter-monthly",
    "10 team-monthly",
    "10 team-monthly",
    "1 pro-yearly",
  ]);
});

test("a purchase without our reference or customer is kept as unmatched, and grants nothing", async () => {
  const customer = await world.register();
  const [event] = await customer.pay("lifetime");
  await db.delete(providerCustomers).where(eq(providerCustomers.accountId, customer.accountId));
  const bare = resigned(world, event, ({ meta }) =>
    Object.assign(meta, { custom_data: { account: customer.accountId } }),
  );

  expect((await world.deliver(bare)).status).toBe("unmatched");
  expect((await customer.state()).plan).toBe("free");
});

test("a payment that only a read finds still closes its checkout, and counts its code", async () => {
  await createDiscount({ code: "LOST", percentOff: 10 });
  const customer = await world.register();
  await customer.pay("credits-1000", { code: "LOST" });
  await reconcile({ provider: "lemonsqueezy" });

  const [{ id }] = await db.select().from(checkouts).where(eq(checkouts.accountId, customer.accountId));
  expect([(await customer.billing.getCheckout(id)).status, (await listDiscounts())[0].redemptions]).toEqual([
    "paid",
    1,
  ]);
});

test("a test purchase grants nothing in live mode, by webhook or by reconciliation", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly");
  await withEnv({ LEMONSQUEEZY_MODE: "live" }, async () => {
    await world.deliverAll(events);
    await reconcile({ provider: "lemonsqueezy" });
  });
  expect(await customer.payments()).toEqual([]);
});

test("a pause does not hide a payment that failed before it takes effect", async () => {
  const customer = await world.register();
  await customer.buy("starter-monthly");
  await customer.billing.pauseSubscription();
  await world.simulator.setCard(customer.email, CARDS.failsLater);
  await world.simulator.dashboard.changePrice(customer.email, world.priceId("pro-monthly"), 1);
  await world.deliverAll(customer.take());
  expect((await customer.state()).currentSubscription.status).toBe("past_due");

  await world.simulator.advance("32d");
  expect((await customer.state()).currentSubscription.status).toBe("paused");
});
