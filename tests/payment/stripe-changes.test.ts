import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { db } from "@/db";
import { billingEvents } from "@/db/schema";
import { publishCatalog } from "@/payment";
import { CARDS } from "@/simulator";
import { withEdit } from "../support/helpers";
import { ofType, stripeClient } from "../support/stripe-events";
import { useWorld } from "../support/use-world";

const world = useWorld();

async function subscriber(priceSlug, options) {
  const customer = await world.register();
  await customer.buy(priceSlug, options);
  return customer;
}

test("the months of a pause grant no credits, even once the payment that resumed is refunded", async () => {
  const customer = await world.register();
  await customer.buy("pro-yearly");
  await customer.billing.pauseSubscription();
  await world.simulator.advance("70d");
  await customer.billing.resumeSubscription();
  await customer.billing.adjustSubscription({ priceSlug: "team-yearly" });
  await customer.catchUp();
  for (const { id, amount } of (await customer.payments()).slice(1))
    if (amount > 0) await customer.billing.refundPayment({ paymentId: id });
  await customer.catchUp();

  const [first] = await customer.payments();
  const months = (await customer.ledger()).filter(({ grantKey }) => grantKey.startsWith(first.id));
  expect(months.map(({ grantKey }) => grantKey)).toEqual([`${first.id}:1`]);
});

test("an upgrade that needs 3-D Secure leads to Stripe's page, and happens only once it is paid there", async () => {
  const customer = await subscriber("starter-monthly", { card: CARDS.authenticates });
  const { status, url } = await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" });
  await customer.catchUp();
  expect([status, await customer.state()]).toMatchObject([
    "action_required",
    { plan: "starter", credits: { balance: 200 } },
  ]);

  await fetch(url, {
    method: "POST",
    body: new URLSearchParams({ card: CARDS.authenticates, authenticated: "yes" }),
    redirect: "manual",
  });
  await customer.catchUp();
  expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });
});

test("an upgrade by bank debit waits for the money, and asking again starts no second debit", async () => {
  const customer = await subscriber("starter-monthly");
  await world.simulator.setCard(customer.email, CARDS.bankPays);
  for (const _ of [1, 2])
    expect(await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" })).toEqual({ status: "pending" });

  expect([customer.books().payments.length, (await customer.state()).plan]).toEqual([2, "starter"]);
});

test("time whose bank debit has not arrived cannot be turned into credit", async () => {
  const customer = await subscriber("pro-yearly", { card: CARDS.bankFails });
  const refusal = { code: "payment_pending" };
  await expect(customer.billing.adjustSubscription({ priceSlug: "team-monthly" })).rejects.toMatchObject(refusal);
  await expect(customer.billing.pauseSubscription()).rejects.toMatchObject(refusal);
});

test("the amount that was previewed is the amount that is charged a few minutes later", async () => {
  const customer = await subscriber("starter-monthly");
  const preview = await customer.billing.previewAdjustment({ priceSlug: "team-monthly" });
  await world.simulator.advance("14m");
  await customer.billing.adjustSubscription(preview);

  expect(customer.books().payments.at(-1).amount).toBe(preview.amountDueNow);
});

test("pausing a yearly plan, for credit, earns no credits for the months of the pause", async () => {
  const customer = await subscriber("pro-yearly");
  await customer.billing.pauseSubscription();
  await world.simulator.advance("200d");
  await customer.billing.resumeSubscription();
  await customer.catchUp();

  expect((await customer.state()).credits.balance).toBe(2000);
});

test("a refund is found from charge.refunded alone, which has no list of refunds", async () => {
  const customer = await subscriber("pro-monthly");
  await world.simulator.refund(customer.email, { amount: 1450 });
  const events = customer.take();

  await world.deliver(ofType(events, "charge.refunded"));
  expect((await customer.state()).credits.balance).toBe(500);
  await world.deliverAll(events);
  expect((await customer.state()).credits.balance).toBe(500);
});

test("a second subscription made outside the app is recorded and flagged", async () => {
  const customer = await subscriber("starter-monthly");
  const stripe = stripeClient(world);
  const { customer: id } = await stripe.subscriptions.retrieve(customer.books().subscriptions[0].id);
  const line_items = [{ price: world.priceId("pro-monthly"), quantity: 1 }];
  await stripe.checkout.sessions.create({ mode: "subscription", customer: id, line_items, success_url: world.url });
  await world.simulator.pay(customer.email);
  await customer.catchUp();

  expect([(await customer.subscriptions()).length, (await customer.state()).plan]).toEqual([2, "pro"]);
  const events = await db.select().from(billingEvents).where(eq(billingEvents.accountId, customer.accountId));
  expect(events.filter(({ type }) => type === "subscription.duplicated")).toHaveLength(1);
});

test("with Stripe Tax on, each payment has its tax", async () => {
  const customer = await withEdit(site.billing.tax, { automatic: true, collectTaxIds: true }, () =>
    subscriber("pro-monthly"),
  );
  await customer.billing.adjustSubscription({ priceSlug: "starter-monthly" });
  await world.simulator.advance("32d");
  await customer.catchUp();

  expect(await customer.payments()).toMatchObject([
    { amount: 3190, tax: 290 },
    { amount: 990, tax: 90 },
  ]);
});

test.each([
  ["JPY", 2900],
  ["KWD", 2900],
  ["ISK", 290_000],
])("a price of 2900 minor units of %s is %i at Stripe, and 2900 again in our rows", (currency, atStripe) =>
  withEdit(catalog, { currency }, async () => {
    await publishCatalog({ provider: "stripe", apply: true });
    const customer = await subscriber("pro-monthly");
    await customer.billing.refundPayment({ paymentId: (await customer.payments())[0].id, amount: 1450 });

    expect(customer.books().payments).toMatchObject([{ amount: atStripe, refunded: atStripe / 2 }]);
    expect(await customer.payments()).toMatchObject([{ amount: 2900, refunded: 1450, currency }]);
  }),
);
