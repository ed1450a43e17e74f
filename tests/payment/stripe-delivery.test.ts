import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db";
import { webhookEvents } from "@/db/schema";
import { outcomeOf } from "../convergence/outcome";
import { permutations, withBrokenTable, withEnv } from "../support/helpers";
import { edited, ofType, signed } from "../support/stripe-events";
import { useWorld } from "../support/use-world";

const world = useWorld();

async function inboxRow(delivery) {
  const [row] = await db
    .select()
    .from(webhookEvents)
    .where(eq(webhookEvents.eventId, JSON.parse(delivery.body).id));
  return row;
}

async function rowsOf(customer) {
  const shared = ({
    id,
    accountId,
    providerId,
    subscriptionId,
    checkoutId,
    chargeId,
    invoiceUrl,
    revision,
    asOfFrom,
    asOfTo,
    ...rest
  }) => ({
    ...rest,
    linked: [subscriptionId, checkoutId, chargeId, invoiceUrl].map(Boolean),
  });
  return {
    payments: (await customer.payments()).map(shared),
    subscriptions: (await customer.subscriptions()).map(shared),
    ledger: (await customer.ledger()).map(({ kind, amount }) => ({ kind, amount })),
    state: (await outcomeOf(world, customer)).state,
  };
}

test("one event delivered 50 times at once makes one payment and one grant", async () => {
  const customer = await world.register();
  const paid = ofType(await customer.pay("pro-monthly"), "invoice.paid");

  const answers = await Promise.all(Array.from({ length: 50 }, () => world.deliver(paid)));

  expect(answers.map(({ code }) => code)).toEqual(Array(50).fill(200));
  expect(answers.filter(({ status }) => status === "processed")).toHaveLength(1);
  expect(await customer.payments()).toHaveLength(1);
  expect(await customer.ledger()).toMatchObject([{ kind: "grant", amount: 1000 }]);
});

test("one payment announced by 20 different events at once is granted once", async () => {
  const customer = await world.register();
  const paid = ofType(await customer.pay("pro-monthly"), "invoice.paid");

  const answers = await Promise.all(Array.from({ length: 20 }, () => world.deliver(edited(paid, () => {}))));

  expect(answers.map(({ status }) => status)).toEqual(Array(20).fill("processed"));
  expect(await customer.payments()).toHaveLength(1);
  expect((await customer.state()).credits.balance).toBe(1000);
});

test("every order of a checkout's events gives the same rows", async () => {
  const types = [
    "customer.subscription.created",
    "invoice.paid",
    "customer.subscription.updated",
    "checkout.session.completed",
  ];
  const results = [];
  for (const order of permutations(types)) {
    const customer = await world.register();
    const events = await customer.pay("pro-monthly");
    await world.deliverAll([
      ...order.map((type) => ofType(events, type)),
      ...events.filter(({ type }) => !types.includes(type)),
    ]);
    results.push(await rowsOf(customer));
  }

  expect(results).toHaveLength(24);
  expect(results[0]).toMatchObject({
    payments: [{ status: "paid", amount: 2900, currency: "USD", reason: "subscription_start" }],
    subscriptions: [{ status: "active", priceSlug: "pro-monthly" }],
    ledger: [{ kind: "grant", amount: 1000 }],
    state: { plan: "pro", credits: { balance: 1000 } },
  });
  for (const result of results) expect(result).toEqual(results[0]);
});

test("a failure in the middle of the transaction leaves no effects, and the retry succeeds", async () => {
  const customer = await world.register();
  const completed = ofType(await customer.pay("pro-monthly"), "checkout.session.completed");

  expect(await withBrokenTable("credit_ledger", () => world.deliver(completed))).toMatchObject({ code: 500 });
  expect(await rowsOf(customer)).toMatchObject({
    payments: [],
    subscriptions: [],
    ledger: [],
    state: { plan: "free" },
  });
  expect(await inboxRow(completed)).toMatchObject({ status: "failed", error: "disk on fire" });

  expect(await world.deliver(completed)).toEqual({ code: 200, status: "processed" });
  expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });
  expect(await inboxRow(completed)).toMatchObject({ status: "processed", error: null, attempts: 2 });
});

describe("a delivery changes nothing when it is", () => {
  const withHeader = (delivery, value) => ({
    ...delivery,
    headers: () => (value ? { "stripe-signature": value } : {}),
  });
  test.each([
    ["unsigned", 400, (paid) => withHeader(paid, "")],
    ["signed with another secret", 400, (paid) => signed(paid.body, { secret: "whsec_other" })],
    ["changed after signing", 400, (paid) => ({ ...paid, body: paid.body.replace("2900", "2901") })],
    ["signed with rubbish", 400, (paid) => withHeader(paid, "t=,v1=zz,v1=,=,t")],
    ["older than five minutes", 400, (paid) => signed(paid.body, { ageSeconds: 310 })],
    ["over 1 MiB", 413, (paid) => signed(paid.body + " ".repeat(1024 * 1024))],
    ["not JSON", 400, (paid) => signed(paid.body.slice(0, -5))],
    ["JSON but no event", 400, () => signed("[]")],
    ["an event whose id is no id", 400, (paid) => edited(paid, (_, event) => Object.assign(event, { id: "evt\0" }))],
    ["for an unknown provider", 404, (paid) => ({ ...paid, provider: "constructor" })],
  ])("%s", async (_, code, spoil) => {
    const customer = await world.register();
    const paid = ofType(await customer.pay("pro-monthly"), "invoice.paid");
    const stored = await db.$count(webhookEvents);

    expect((await world.deliver(spoil(paid))).code).toBe(code);
    expect(await db.$count(webhookEvents)).toBe(stored);
    expect(await customer.payments()).toEqual([]);
  });
});

test("a body that hides its size is refused once it passes 1 MiB", async () => {
  const body = ReadableStream.from(Array.from({ length: 20 }, () => new Uint8Array(65_536)));
  const response = await fetch(`${world.url}/api/webhooks/stripe`, { method: "POST", body, duplex: "half" });
  expect(response.status).toBe(413);
});

test("both secrets verify during a rotation, and a blank one verifies nothing", async () => {
  const event = (secret) => signed({ id: `evt_${crypto.randomUUID()}`, type: "ping", livemode: false }, { secret });
  const codeWith = (setting, secret) =>
    withEnv({ STRIPE_WEBHOOK_SECRET: setting }, async () => (await world.deliver(event(secret))).code);

  expect(await codeWith("whsec_old, whsec_new", "whsec_old")).toBe(200);
  expect(await codeWith("whsec_old, whsec_new", "whsec_new")).toBe(200);
  expect(await codeWith("whsec_old,", "")).toBe(400);
  expect(await codeWith(" ", "")).toBe(400);
});

test("an authentic event of an unknown type is kept as ignored", async () => {
  const event = signed({ id: "evt_novel", type: "something.new", livemode: false, data: { text: "\0" } });
  expect(await world.deliver(event)).toEqual({ code: 200, status: "ignored" });
  expect(await inboxRow(event)).toMatchObject({ status: "ignored", payload: event.body });
});

test("test payments give no access once the keys are live", async () => {
  const [early, late] = [await world.register(), await world.register()];
  await early.buy("pro-monthly");
  const events = await late.pay("pro-monthly");

  await withEnv({ STRIPE_SECRET_KEY: "sk_live_example" }, async () => {
    await world.deliverAll(events);
    for (const customer of [early, late])
      expect(await customer.state()).toMatchObject({ plan: "free", credits: { balance: 0 } });
  });
  expect(await late.payments()).toEqual([]);
});

test("a subscription in an API version that we cannot read fails visibly", async () => {
  const customer = await world.register();
  const old = edited(
    ofType(await customer.pay("pro-monthly"), "customer.subscription.updated"),
    (subscription, event) => {
      event.api_version = "2024-06-20";
      delete subscription.items.data[0].current_period_end;
    },
  );

  expect((await world.deliver(old)).code).toBe(500);
  expect((await inboxRow(old)).error).toMatch(/current_period_end.*2024-06-20.*basil/);
  expect(await customer.subscriptions()).toEqual([]);
});

test("an event for nobody we know waits, and is applied once its subscription arrives", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly");
  const stranger = edited(ofType(events, "invoice.paid"), (invoice) => {
    invoice.customer = "cus_stranger";
    invoice.parent.subscription_details.metadata = { checkout_reference: "chk_guess", account: customer.accountId };
  });

  expect(await world.deliver(stranger)).toEqual({ code: 200, status: "unmatched" });
  expect(await customer.payments()).toEqual([]);

  await world.deliver(ofType(events, "customer.subscription.updated"));
  expect(await inboxRow(stranger)).toMatchObject({ status: "processed", accountId: customer.accountId });
  expect((await customer.state()).credits.balance).toBe(1000);
});

test("an event and the row that it waits for may arrive at the same moment", async () => {
  for (let round = 0; round < 15; round++) {
    const customer = await world.register();
    const events = await customer.pay("starter-monthly");
    const bare = edited(ofType(events, "invoice.paid"), (invoice) => {
      invoice.customer = null;
      invoice.parent.subscription_details.metadata = {};
    });
    await Promise.all([bare, ofType(events, "customer.subscription.updated")].map(world.deliver));
    expect(await customer.payments()).toHaveLength(1);
  }
});

test("a late creation event does not leave a paying customer incomplete", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly");
  const earlier = edited(ofType(events, "customer.subscription.created"), (_, event) => event.created--);

  await world.deliverAll([ofType(events, "customer.subscription.updated"), earlier]);
  expect((await customer.state()).currentSubscription.status).toBe("active");
});

test.each([false, true])(
  "changes within one second end at the provider's last word (reversed: %s)",
  async (reversed) => {
    const customer = await world.register();
    const events = await customer.pay("starter-monthly");
    await world.simulator.dashboard.changePrice(customer.email, world.priceId("pro-monthly"));
    events.push(...customer.take());
    const snapshots = events.filter(({ type }) => type.startsWith("customer.subscription"));

    await world.deliverAll(reversed ? snapshots.toReversed() : snapshots);
    expect((await customer.state()).plan).toBe("pro");
  },
);

test("a canceled subscription stays canceled, whatever comes later", async () => {
  const customer = await world.register();
  const events = await customer.pay("pro-monthly");
  await world.simulator.dashboard.cancel(customer.email, "now");
  const later = edited(ofType(events, "customer.subscription.updated"), (_, event) =>
    Object.assign(event, { created: event.created + 60 }),
  );

  await world.deliverAll([...customer.take(), later, ...events]);
  expect(await customer.state()).toMatchObject({ plan: "free", currentSubscription: null });
});
