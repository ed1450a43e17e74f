import { expect, test } from "vitest";
import { db } from "@/db";
import { webhookRefusals } from "@/db/schema";
import { CARDS } from "@/simulator";
import { MAIN_PROVIDER } from "../fixtures/provider";
import { call } from "../support/customer";
import { withEnv } from "../support/helpers";
import { resigned } from "../support/resigned";
import { useWorld } from "../support/use-world";

const world = useWorld("revenuecat");

test("a native client signs in, and asks for its id and its state with a bearer token", async () => {
  const body = { name: "Native", email: "native@example.com", password: "long enough" };
  const token = (await call(world, "/api/auth/sign-up/email", { body })).headers.get("set-auth-token");
  const headers = { authorization: `Bearer ${token}` };
  const { appUserId } = (await call(world, "/api/billing/store", { headers, body: {} })).body;
  await world.simulator.store(body.email, "pro-monthly");
  await world.deliverAll(world.take(body.email));

  expect((await call(world, "/api/billing", { headers })).body).toMatchObject({ accountId: appUserId, plan: "pro" });
  expect((await call(world, "/api/billing", { headers: { authorization: "Bearer wrong" } })).status).toBe(401);
});

test("a store subscriber is not sold a second subscription on the web, and cannot leave while it runs", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  const { body } = await withEnv({ PAYMENT_PROVIDER: MAIN_PROVIDER }, () =>
    customer.post("checkout", { priceSlug: "team-monthly" }),
  );
  expect(body.url).toContain("/settings/billing");
  expect((await customer.auth("/delete-user", {})).body.error.code).toBe("cancel_first");
});

test("a purchase made before signing in is found by its alias, once", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly", { anonymous: true });
  expect((await world.deliver(events[0])).status).toBe("unmatched");

  await customer.post("store");
  expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });
  expect(await customer.events()).toMatchObject([{ status: "processed" }]);
  await world.simulator.advance("32d");
  await customer.catchUp();
  expect([(await customer.payments()).length, (await customer.subscriptions()).length]).toEqual([2, 1]);
});

test("a transfer moves the subscription, records no payment, and is not undone by a late event", async () => {
  const [from, to] = [await world.register(), await world.register()];
  const purchase = await from.pay("pro-monthly");
  await world.deliverAll(purchase);
  await to.post("store");
  await world.simulator.transfer(from.email, to.email);
  await to.catchUp();
  await world.deliverAll([resigned(world, purchase[0], ({ event }) => Object.assign(event, { id: "late" }))]);
  await to.post("store");

  expect([(await from.state()).plan, (await to.state()).plan]).toEqual(["free", "pro"]);
  expect([(await from.payments()).length, (await to.payments()).length]).toEqual([1, 0]);
  await world.simulator.transfer(to.email, from.email);
  await from.catchUp();
  expect([(await from.state()).plan, (await to.state()).plan]).toEqual(["pro", "free"]);
});

test("the store's grace period ends access by itself, should its last event be lost", async () => {
  const customer = await world.register();
  await customer.buy("pro-yearly", { card: CARDS.failsLater });
  await world.simulator.advance("1y");
  await customer.catchUp();
  await world.simulator.advance("9d");
  expect((await customer.state()).plan).toBe("pro");
  await world.simulator.advance("2d");
  expect((await customer.state()).plan).toBe("free");
});

test("a reversed refund gives the credits back, in either order", async () => {
  const customer = await world.register();
  await customer.buy("credits-1000");
  await world.simulator.refund(customer.email);
  const [refund] = customer.take();
  await world.deliverAll([
    resigned(world, refund, ({ event }) => Object.assign(event, { id: "undone", type: "REFUND_REVERSED" })),
    refund,
  ]);
  expect((await customer.state()).credits.balance).toBe(1000);
});

test("a sandbox purchase grants nothing in live mode", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly");
  await withEnv({ REVENUECAT_MODE: "live" }, async () => {
    await world.deliverAll(events);
    await customer.post("store");
    expect((await customer.state()).plan).toBe("free");
  });
});

test("the word Bearer is no secret, and a refused delivery is noted", async () => {
  const [event] = await (await world.register()).pay("credits-1000");
  const codeWith = async (authorization) =>
    (
      await withEnv({ REVENUECAT_WEBHOOK_SECRET: "Bearer s3cret" }, () =>
        world.deliver({ ...event, headers: () => ({ authorization }) }),
      )
    ).code;

  expect([await codeWith("Bearer"), await codeWith("Bearer Bearer"), await codeWith("Bearer s3cret")]).toEqual([
    400, 400, 200,
  ]);
  expect(await db.select().from(webhookRefusals)).toMatchObject([{ provider: "revenuecat" }]);
});
