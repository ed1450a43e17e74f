import { createHmac } from "node:crypto";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { providerCustomers, webhookEvents } from "@/db/schema";
import { listProviderEndpoints } from "@/payment";
import { ofType } from "../support/deliveries";
import { withEnv } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld("paddle");

function edited(delivery, edit = () => {}, { ageSeconds = 0, header = (ts, h1) => `ts=${ts};h1=${h1}` } = {}) {
  const event = { ...JSON.parse(delivery.body), event_id: `evt_${crypto.randomUUID()}` };
  edit(event.data, event);
  const body = JSON.stringify(event);
  const ts = Math.floor(Date.now() / 1000) - ageSeconds;
  const h1 = createHmac("sha256", process.env.PADDLE_WEBHOOK_SECRET).update(`${ts}:${body}`).digest("hex");
  return { ...delivery, body, eventId: event.event_id, headers: () => ({ "paddle-signature": header(ts, h1) }) };
}

const inboxRow = async ({ eventId }) =>
  (await db.select().from(webhookEvents).where(eq(webhookEvents.eventId, eventId)))[0];

test("a signature that is ten seconds old is accepted, and an expired one is told from a wrong one", async () => {
  const [event] = await (await world.register()).pay("pro-monthly");
  const aged = (ageSeconds) => world.deliver(edited(event, undefined, { ageSeconds }));

  expect((await aged(10)).code).toBe(200);
  expect(await aged(400)).toMatchObject({ code: 400, error: { code: "expired_signature" } });
  expect((await withEnv({ PADDLE_WEBHOOK_TOLERANCE_SECONDS: "600" }, () => aged(400))).code).toBe(200);
  expect((await world.deliver(edited(event, undefined, { header: (ts, h1) => `ts=${ts};h1=${h1};h1=00` }))).code).toBe(
    200,
  );
  expect((await world.deliver(edited(event, undefined, { header: (ts) => `ts=${ts};h1=00` }))).error.code).toBe(
    "invalid_signature",
  );
});

test("a completed payment stays completed when its earlier event comes last", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly");
  await world.deliverAll([ofType(events, "transaction.completed"), ofType(events, "transaction.paid")]);

  expect(await customer.payments()).toMatchObject([{ status: "paid", subscriptionId: expect.stringMatching(/^sub_/) }]);
});

test("events within one millisecond are ordered by their microseconds, without asking Paddle", async () => {
  const customer = await world.register();
  const created = ofType(await customer.pay("pro-monthly"), "subscription.created");
  const at = (status, micros) =>
    edited(created, (subscription, event) => {
      subscription.status = status;
      event.occurred_at = `2027-01-20T10:00:01.000${micros}Z`;
    });
  world.simulator.requests();

  await world.deliverAll([at("paused", 701), at("active", 134)]);
  expect([(await customer.subscriptions())[0].status, world.simulator.requests()]).toEqual(["paused", []]);
});

test("a payment is recorded at its grand total, after the customer's credit", async () => {
  const customer = await world.register();
  await customer.buy("team-yearly");
  await world.simulator.advance("15d");
  await world.simulator.dashboard.changePrice(customer.email, world.priceId("starter-monthly"));
  await customer.catchUp();
  expect(await customer.billing.getNextCharge()).toMatchObject({ amount: 0, estimated: false });

  await world.simulator.advance("32d");
  await customer.catchUp();
  expect((await customer.payments()).at(-1)).toMatchObject({
    reason: "renewal",
    status: "paid",
    amount: 0,
    credits: 200,
  });
});

test("a card update buys nothing", async () => {
  const customer = await world.register();
  const completed = ofType(await customer.pay("pro-monthly"), "transaction.completed");
  await world.deliver(
    edited(completed, (transaction) => Object.assign(transaction, { origin: "subscription_payment_method_change" })),
  );

  expect(await customer.payments()).toEqual([]);
});

test("a reversed chargeback restores once, by either of its events, and an unknown action is kept and flagged", async () => {
  const customer = await world.register();
  await customer.buy("credits-1000");
  await world.simulator.dispute(customer.email);
  await customer.catchUp();
  await world.simulator.dispute(customer.email, { outcome: "won" });
  const events = customer.take();
  const reverse = events.find(({ body }) => body.includes('"chargeback_reverse"'));

  await world.deliver(reverse);
  expect((await customer.state()).credits.balance).toBe(1000);
  await world.deliverAll(events);
  expect((await customer.ledger()).map(({ amount }) => amount).sort()).toEqual([-1000, 1000, 1000]);

  const novel = edited(reverse, (adjustment) => Object.assign(adjustment, { id: "adj_novel", action: "clawback" }));
  expect(await world.deliver(novel)).toEqual({ code: 200, status: "unmatched" });
  expect((await inboxRow(novel)).error).toContain('unknown action "clawback"');
});

test("a subscription without our reference is placed by our own rows, or else grants nothing", async () => {
  const customer = await world.register();
  const created = ofType(await customer.pay("pro-monthly"), "subscription.created");
  const bare = { custom_data: null, transaction_id: null };

  const stranger = edited(created, (data) =>
    Object.assign(data, bare, { id: "sub_stranger", customer_id: "ctm_stranger" }),
  );
  expect(await world.deliver(stranger)).toEqual({ code: 200, status: "unmatched" });
  expect((await customer.state()).plan).toBe("free");
  await world.deliver(edited(created, (data) => Object.assign(data, bare)));
  expect((await customer.state()).plan).toBe("pro");
});

test("a buyer who replaces the custom data cannot move a purchase to another account", async () => {
  const [buyer, other] = [await world.register(), await world.register()];
  const theirs = JSON.parse(ofType(await other.pay("credits-1000"), "transaction.completed").body).data.custom_data;
  const completed = ofType(await buyer.pay("lifetime"), "transaction.completed");

  await world.deliver(edited(completed, (transaction) => Object.assign(transaction, { custom_data: theirs })));
  expect([(await buyer.state()).plan, (await other.state()).plan]).toEqual(["pro", "free"]);
});

test("an address that Paddle knows already leads to its customer only once it is verified", async () => {
  const [earlier, later] = [await world.register(), await world.register()];
  await earlier.buy("credits-1000");
  const checkout = (emailVerified) =>
    later.billing.createCheckoutSession({
      priceSlug: "pro-monthly",
      contact: { ...later.user, email: earlier.email, emailVerified },
    });

  await expect(checkout(false)).rejects.toMatchObject({ code: "email_in_use" });
  expect(await db.$count(providerCustomers, eq(providerCustomers.accountId, later.accountId))).toBe(0);
  await checkout(true);
  await world.simulator.pay(earlier.email);
  await earlier.catchUp();
  expect([(await later.state()).plan, (await earlier.state()).plan]).toEqual(["pro", "free"]);
});

test("Paddle's endpoint is read with its events", async () => {
  expect(await listProviderEndpoints("paddle")).toMatchObject([{ enabled: true, missing: [] }]);
});
