import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { checkouts, organizations, providerCustomers } from "@/db/schema";
import { accountOf, billingFor, publishCatalog } from "@/payment";
import { CARDS } from "@/simulator";
import { withEdit } from "../support/helpers";
import { edited, ofType, stripeClient } from "../support/stripe-events";
import { useWorld } from "../support/use-world";

const world = useWorld();
const checkoutsOf = (customer) => db.select().from(checkouts).where(eq(checkouts.accountId, customer.accountId));

test("a double click makes one customer and one checkout", async () => {
  const customer = await world.register();
  const answers = await Promise.all([1, 2, 3, 4].map(() => customer.post("checkout", { priceSlug: "pro-monthly" })));

  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect(new Set(answers.map(({ body }) => body.url)).size).toBe(1);
  expect(await db.$count(providerCustomers, eq(providerCustomers.accountId, customer.accountId))).toBe(1);
});

test("a checkout for another plan closes the one in the other tab", async () => {
  const customer = await world.register();
  await customer.post("checkout", { priceSlug: "starter-monthly" });
  await customer.buy("pro-monthly");

  await expect(world.simulator.pay(customer.email)).rejects.toThrow("no open checkout");
  expect(customer.books().subscriptions).toHaveLength(1);
});

test("a second checkout becomes a plan change, even before any webhook has come", async () => {
  const customer = await world.register();
  await customer.pay("starter-monthly");

  const { body } = await customer.post("checkout", { priceSlug: "pro-monthly" });
  expect(body.url).toBe(`${world.url}/settings/billing?change=pro-monthly`);
});

test("the waiting page asks the provider when the webhook is late, and believes no redirect", async () => {
  const [idle, paying] = [await world.register(), await world.register()];
  await idle.post("checkout", { priceSlug: "pro-monthly" });
  const late = await paying.pay("pro-monthly");
  const statusOf = async (customer) => (await customer.billing.getCheckout((await checkoutsOf(customer))[0].id)).status;

  expect([await statusOf(idle), (await idle.state()).plan]).toEqual(["open", "free"]);
  expect([await statusOf(paying), (await paying.state()).plan]).toEqual(["paid", "pro"]);
  await world.deliverAll(late);
  expect(await paying.ledger()).toHaveLength(1);
});

test("a pack announced by its session and by its invoice is granted once", async () => {
  const customer = await world.register();
  const invoice = ofType(await (await world.register()).pay("pro-monthly"), "invoice.paid");
  const events = await customer.pay("credits-1000");
  const session = JSON.parse(ofType(events, "checkout.session.completed").body).data.object;
  const echo = edited(invoice, (object) => {
    Object.assign(object, { parent: null, billing_reason: "manual", customer: session.customer });
    object.lines.data[0].pricing.price_details.price = world.priceId("credits-1000");
  });

  await world.deliverAll([echo, ...events, edited(echo, () => {})]);
  expect(await customer.payments()).toMatchObject([
    { amount: 1500, reason: "purchase", providerId: session.payment_intent },
  ]);
  expect((await customer.state()).credits.balance).toBe(1000);
});

test("a lifetime purchase grants its plan, and is not sold twice", async () => {
  const customer = await world.register();
  await customer.buy("lifetime");

  expect(await customer.state()).toMatchObject({ plan: "pro", purchases: ["lifetime"], currentSubscription: null });
  expect((await customer.post("checkout", { priceSlug: "lifetime" })).body.error.code).toBe("already_owned");
});

test.each([
  ["grants once when it clears", CARDS.bankPays, "paid", 1000],
  ["grants nothing when it fails", CARDS.bankFails, "failed", 0],
])("a delayed payment is pending first, and %s", async (_, card, status, balance) => {
  const customer = await world.register();
  await customer.buy("credits-1000", { card });
  expect(await customer.payments()).toMatchObject([{ status: "pending" }]);
  expect((await customer.state()).credits.balance).toBe(0);

  await world.simulator.advance("4d");
  await customer.catchUp();
  expect(await customer.payments()).toMatchObject([{ status }]);
  expect((await customer.state()).credits.balance).toBe(balance);
  expect((await customer.billing.getCheckout((await checkoutsOf(customer))[0].id)).status).toBe(status);
});

test("a subscription paid by bank earns its credits only when the money arrives", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly", { card: CARDS.bankPays });
  expect(await customer.payments()).toMatchObject([{ status: "pending" }]);
  expect((await customer.state()).credits.balance).toBe(0);

  await world.simulator.advance("4d");
  await customer.catchUp();
  expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });
});

test("a free order is one zero payment, keyed by its session", async () => {
  const customer = await world.register();
  await customer.post("checkout", { priceSlug: "credits-1000" });
  const stripe = stripeClient(world);
  const [{ customerId }] = await db
    .select()
    .from(providerCustomers)
    .where(eq(providerCustomers.accountId, customer.accountId));
  const price = await stripe.prices.create({ product: "item-lifetime", currency: "usd", unit_amount: 0 });
  const session = await stripe.checkout.sessions.create({
    mode: "payment",
    customer: customerId,
    line_items: [{ price: price.id, quantity: 1 }],
    success_url: world.url,
  });
  await world.simulator.pay(customer.email);

  await withEdit(catalog.prices.lifetime, { providerIds: { stripe: price.id } }, () => customer.catchUp());
  expect(await customer.payments()).toMatchObject([{ providerId: session.id, amount: 0, status: "paid" }]);
  expect((await customer.state()).plan).toBe("pro");
});

test("pay what you want takes an amount within its bounds, and a fixed price takes none", async () => {
  const customer = await world.register();
  await customer.buy("supporter", { amount: 1250 });

  expect(await customer.payments()).toMatchObject([{ priceSlug: "supporter", amount: 1250 }]);
  expect((await customer.post("checkout", { priceSlug: "supporter", amount: 299 })).body.error).toEqual({
    code: "amount_out_of_range",
    message: "Enter an amount between $3 and $500.",
  });
  expect((await customer.post("checkout", { priceSlug: "lifetime", amount: 100 })).status).toBe(400);
});

test("a changed price is not sold until it is published, and subscribers stay mapped on the old one", async () => {
  const [old, fresh] = [await world.register(), await world.register()];
  const events = await old.pay("starter-yearly");

  await withEdit(catalog.prices["starter-yearly"], { amount: 12000 }, async () => {
    expect((await fresh.post("checkout", { priceSlug: "starter-yearly" })).body.error.code).toBe("not_published");
    const changes = async (apply) =>
      (await publishCatalog({ provider: "stripe", apply })).filter((step) => step.action !== "unchanged");
    expect(await changes(false)).toEqual([{ slug: "starter-yearly", trialDays: 0, action: "reprice", priceId: null }]);
    expect(await changes(true)).toHaveLength(1);
    expect(await changes(true)).toEqual([]);
    await fresh.buy("starter-yearly");
    await world.deliverAll(events);
  });
  expect(await old.payments()).toMatchObject([{ priceSlug: "starter-yearly", amount: 9000 }]);
  expect(await fresh.payments()).toMatchObject([{ priceSlug: "starter-yearly", amount: 12000 }]);
});

test("a payment for an unknown price waits, and is applied when that price is published", async () => {
  const customer = await world.register();
  await customer.buy("starter-monthly");
  const price = await stripeClient(world).prices.create({
    product: "plan-team",
    currency: "usd",
    unit_amount: 50000,
    recurring: { interval: "year" },
    lookup_key: "team-yearly",
    transfer_lookup_key: true,
  });
  await world.simulator.dashboard.changePrice(customer.email, price.id);
  await customer.catchUp();
  expect((await customer.state()).plan).toBe("starter");

  await withEdit(catalog.prices["team-yearly"], { amount: 50000 }, () =>
    publishCatalog({ provider: "stripe", apply: true }),
  );
  expect((await customer.state()).plan).toBe("team");
  expect((await customer.events()).filter(({ status }) => status === "unmatched")).toEqual([]);
});

test("an organization has a billing account of its own", async () => {
  const owner = await world.register();
  const [team] = await db.insert(organizations).values({ name: "Crew", slug: "crew" }).returning();
  const ids = await Promise.all([1, 2, 3].map(() => accountOf({ organizationId: team.id })));
  expect(new Set(ids).size).toBe(1);

  await billingFor(ids[0]).createCheckoutSession({ priceSlug: "pro-monthly", contact: owner.user });
  await world.simulator.pay(owner.email);
  await owner.catchUp();
  expect([(await billingFor(ids[0]).getState()).plan, (await owner.state()).plan]).toEqual(["pro", "free"]);
});
