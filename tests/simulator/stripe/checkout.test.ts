import { expect, test } from "vitest";
import { CARDS } from "../../../simulator";
import { EMAIL, ofType, START, setup, unix } from "./setup";

test("a subscription is created incomplete and becomes active within the same second", async () => {
  const { sim, checkout, prices, events } = await setup({ webhookSecrets: { stripe: "whsec_other" } });
  await checkout(prices.monthly, {
    metadata: { on: "session" },
    subscription_data: { metadata: { on: "subscription" } },
  });
  await sim.pay(" Buyer@Example.COM ", { card: "4242 4242-4242 4242" });

  const sent = events();
  expect(sim.env.stripe.STRIPE_WEBHOOK_SECRET).toBe("whsec_other");
  expect(sent.map(({ type, data }) => `${type} ${data.object.status}`)).toEqual([
    "customer.subscription.created incomplete",
    "customer.subscription.updated active",
    "charge.succeeded succeeded",
    "payment_intent.succeeded succeeded",
    "invoice.paid paid",
    "invoice_payment.paid paid",
    "checkout.session.completed complete",
  ]);
  expect(new Set(sent.map(({ created }) => created))).toEqual(new Set([unix(START)]));
  expect(sent[1].data.previous_attributes).toEqual({ status: "incomplete" });
  const [invoice] = ofType(sent, "invoice.paid");
  expect(invoice).toMatchObject({
    amount_paid: 2800,
    parent: { subscription_details: { metadata: { on: "subscription" } } },
  });
  expect(invoice).not.toHaveProperty("payments");
  expect(ofType(sent, "checkout.session.completed")[0]).not.toHaveProperty("line_items");
  expect(sim.books(EMAIL).payments).toMatchObject([
    { id: invoice.id, amount: 2800, reason: "subscription_start", paidAt: START },
  ]);
});

test("a purchase is known by its payment intent, and has an invoice only on request", async () => {
  const { sim, stripe, checkout, prices, events, customer } = await setup();
  await checkout(prices.once);
  await sim.pay(EMAIL);
  expect(ofType(events(), "invoice.paid")).toEqual([]);
  expect((await stripe.invoices.list({ customer })).data).toEqual([]);

  const { id } = await checkout(prices.once, {
    invoice_creation: { enabled: true },
    payment_intent_data: { metadata: { a: "b" } },
  });
  const { payment } = await sim.pay(EMAIL);
  const session = await stripe.checkout.sessions.retrieve(id, {
    expand: ["line_items", "invoice.payments", "payment_intent.latest_charge"],
  });
  expect(session).toMatchObject({
    line_items: { data: [{ price: { id: prices.once }, amount_total: 1000 }] },
    payment_intent: { id: payment.id, metadata: { a: "b" }, latest_charge: { paid: true, amount: 1000 } },
    invoice: { payments: { data: [{ payment: { payment_intent: payment.id } }] } },
  });
  expect(ofType(events(), "invoice.paid")).toMatchObject([
    { id: session.invoice.id, billing_reason: "manual", parent: null },
  ]);
  expect((await stripe.checkout.sessions.list({ payment_intent: payment.id })).data).toMatchObject([{ id }]);
});

test("a free order needs no card and has no payment intent", async () => {
  const { sim, checkout, prices, events } = await setup();
  const line_items = [{ quantity: 1, price_data: { currency: "usd", product: "pro", unit_amount: 0 } }];
  const { id } = await checkout(prices.once, { line_items });
  const { payment } = await sim.pay(EMAIL, { card: CARDS.declined });
  expect(payment).toMatchObject({ id, amount: 0, status: "paid" });
  expect(events()).toMatchObject([
    { data: { object: { payment_status: "no_payment_required", payment_intent: null } } },
  ]);
});

test("automatic tax adds a tenth, to renewals too", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe(CARDS.pays, { automatic_tax: { enabled: true }, customer_update: { address: "auto" } });
  await sim.advance("28d");
  expect(ofType(events(), "invoice.paid")).toMatchObject([
    { subtotal: 2800, total: 3080, total_taxes: [{ amount: 280 }] },
  ]);
  expect(sim.books(EMAIL).payments).toMatchObject(Array(2).fill({ amount: 3080, tax: 280 }));
});

test("a decline or an unknown card leaves the checkout open, and it can be paid only once", async () => {
  const { sim, checkout, prices, events } = await setup();
  await checkout(prices.monthly);
  await expect(sim.pay(EMAIL, { card: CARDS.declined })).rejects.toThrow("declined");
  await expect(sim.pay(EMAIL, { card: "1234" })).rejects.toThrow("not a test card");
  expect(events()).toEqual([]);
  await sim.pay(EMAIL);
  await expect(sim.pay(EMAIL)).rejects.toThrow("no open checkout");
});

test("of two open checkouts the newer is paid, and the other expires after a day", async () => {
  const { sim, stripe, checkout, prices, events } = await setup();
  const older = await checkout(prices.yearly);
  await checkout(prices.monthly);
  expect((await sim.pay(EMAIL)).payment.priceId).toBe(prices.monthly);
  events();
  await sim.advance("3d");
  expect(events()).toMatchObject([
    { type: "checkout.session.expired", created: unix(START) + 86_400, data: { object: { id: older.id } } },
  ]);
  await expect(stripe.checkout.sessions.expire(older.id)).rejects.toThrow("already expired");
});

test.each([
  [CARDS.bankPays, "checkout.session.async_payment_succeeded", "paid"],
  [CARDS.bankFails, "checkout.session.async_payment_failed", "void"],
])("the bank debit %s completes unpaid, then ends in %s", async (card, type, status) => {
  const { sim, checkout, prices, events } = await setup();
  await checkout(prices.once);
  expect((await sim.pay(EMAIL, { card })).payment.status).toBe("pending");
  await sim.advance("71h");
  expect(events()).toMatchObject([
    { type: "checkout.session.completed", data: { object: { payment_status: "unpaid" } } },
  ]);
  await sim.advance("1h");
  expect(events().at(-1).type).toBe(type);
  expect(sim.books(EMAIL).payments).toMatchObject([{ status }]);
});

test("a failed bank debit voids the first invoice yet leaves the subscription active", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe(CARDS.bankFails);
  await sim.advance("3d");
  expect(ofType(events(), "invoice.voided")).toHaveLength(1);
  expect(sim.books(EMAIL)).toMatchObject({ subscriptions: [{ status: "active" }], payments: [{ status: "void" }] });
});
