import { expect, test } from "vitest";
import { clientFor, EMAIL, START, setup, unix } from "./setup";

test("a wrong key, a missing object and an endpoint that the simulator lacks get Stripe's errors", async () => {
  const { sim, stripe, checkout } = await setup();
  await expect(clientFor(sim.url, "sk_test_other").products.list()).rejects.toMatchObject({
    type: "StripeAuthenticationError",
  });
  await expect(stripe.subscriptions.retrieve("sub_none")).rejects.toMatchObject({
    statusCode: 404,
    code: "resource_missing",
  });
  await expect(checkout("price_none")).rejects.toMatchObject({
    statusCode: 400,
    code: "resource_missing",
    param: "line_items[0][price]",
  });
  await expect(stripe.payouts.list()).rejects.toThrow("Unrecognized request URL");
  await expect(stripe.products.create({ id: "pro", name: "Again" })).rejects.toMatchObject({
    code: "resource_already_exists",
  });
  await expect(stripe.products.list({}, { apiVersion: "2024-06-20" })).rejects.toThrow("speaks API version");
});

test.each([
  [{ payment_method_types: ["card"] }, "unknown parameter: payment_method_types"],
  [{ subscription_data: { trial_days: 3 } }, "unknown parameter: subscription_data[trial_days]"],
  [{ success_url: undefined }, "Missing required param: success_url"],
  [{ success_url: "/relative" }, "Invalid success_url"],
  [{ mode: "payment" }, "only one-time prices"],
  [{ payment_intent_data: { metadata: { a: "b" } } }, "cannot pass `payment_intent_data`"],
  [{ subscription_data: { trial_period_days: 0 } }, "trial_period_days"],
  [{ automatic_tax: { enabled: true } }, "customer_update[address]"],
  [{ tax_id_collection: { enabled: true } }, "customer_update[name]"],
  [{ metadata: { note: "x".repeat(501) } }, "Invalid metadata"],
  [{ locale: "zh-CN" }, "Invalid locale"],
  [{ expand: ["status"] }, "cannot be expanded"],
])("a checkout with %j is refused and leaves nothing behind", async (params, message) => {
  const { stripe, checkout, prices } = await setup();
  await expect(checkout(prices.monthly, params)).rejects.toThrow(message);
  expect((await stripe.checkout.sessions.list()).data).toEqual([]);
});

test("an archived price, an archived product and a total under the minimum cannot be sold", async () => {
  const { stripe, checkout, prices, price } = await setup();
  await expect(checkout(await price(49), { mode: "payment" })).rejects.toMatchObject({ code: "amount_too_small" });
  await stripe.prices.update(prices.monthly, { active: false });
  await expect(checkout(prices.monthly)).rejects.toThrow("inactive");
  await stripe.products.update("pro", { active: false });
  await expect(checkout(prices.yearly)).rejects.toThrow("not active");
});

test("an idempotency key replays its reply for a day, and refuses other parameters", async () => {
  const { sim, stripe } = await setup();
  const create = (email) => stripe.customers.create({ email }, { idempotencyKey: "one" });
  await expect(create("no address")).rejects.toThrow("Invalid email");
  const replies = await Promise.all(Array.from({ length: 5 }, () => create("a@example.com")));
  expect(new Set(replies.map(({ id }) => id)).size).toBe(1);
  await expect(create("b@example.com")).rejects.toMatchObject({ type: "StripeIdempotencyError" });
  await sim.advance("24h");
  expect((await create("a@example.com")).id).not.toBe(replies[0].id);
});

test("a lookup key moves to a new price only when it is transferred", async () => {
  const { stripe } = await setup();
  const params = { product: "pro", currency: "usd", unit_amount: 900, lookup_key: "pack" };
  const old = await stripe.prices.create(params);
  await expect(stripe.prices.create(params)).rejects.toThrow("already uses that lookup key");
  const next = await stripe.prices.create({ ...params, transfer_lookup_key: true });
  const found = await stripe.prices.list({ lookup_keys: ["pack"], expand: ["data.product"] });
  expect(found.data).toMatchObject([{ id: next.id, product: { name: "Pro" } }]);
  expect((await stripe.prices.retrieve(old.id)).lookup_key).toBeNull();
  expect((await stripe.prices.list()).data).toHaveLength(5);
  await expect(stripe.prices.list({ lookup_keys: Array(11).fill("k") })).rejects.toThrow("lookup_keys");
});

test("lists come newest first in pages, and filter by creation time", async () => {
  const { sim, stripe, checkout, prices, customer } = await setup();
  const ids = [];
  for (let count = 0; count < 7; count++) {
    if (count === 5) await sim.advance("90m");
    ids.unshift((await checkout(prices.once)).id);
  }
  const idsOf = async (params) =>
    (await stripe.checkout.sessions.list(params).autoPagingToArray({ limit: 99 })).map(({ id }) => id);
  expect(await stripe.checkout.sessions.list({ limit: 3 })).toMatchObject({ has_more: true, data: { length: 3 } });
  expect(await idsOf({ customer, limit: 3 })).toEqual(ids);
  expect(await idsOf({ created: { gte: unix(START) + 5400 } })).toEqual(ids.slice(0, 2));
});

test("subscription lists hide canceled ones unless all are asked for", async () => {
  const { sim, stripe, subscribe, customer } = await setup();
  const id = await subscribe();
  await sim.dashboard.cancel(EMAIL, "now");
  expect((await stripe.subscriptions.list({ customer })).data).toEqual([]);
  expect((await stripe.subscriptions.list({ customer, status: "all" })).data).toMatchObject([
    { id, status: "canceled" },
  ]);
});

test("replies are dated by the simulated clock", async () => {
  const { sim, stripe } = await setup();
  await sim.advance("12h");
  expect((await stripe.products.retrieve("pro")).lastResponse.headers.date).toBe("Sun, 31 Jan 2027 22:00:00 GMT");
});

test("a body of unstated length is read, and refused over 1 MiB", async () => {
  const { sim } = await setup();
  const post = (text) =>
    fetch(`${sim.url}/control/advance`, { method: "POST", body: new Blob([text]).stream(), duplex: "half" });
  expect((await post('{"duration":"1d"}')).status).toBe(200);
  expect((await post(" ".repeat(1024 * 1024 + 1))).status).toBe(413);
});
