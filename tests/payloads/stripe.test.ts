import { expect, test } from "vitest";
import { inspectPayload } from "@/payment";
import { sample, translated } from "./samples";

const at = (seconds) => new Date(seconds * 1000);
const item = (priceId, start, end) => ({ priceId, quantity: 1, periodStart: at(start), periodEnd: at(end) });

test.each([
  ["subscription.active", { status: "active", items: [item("small-monthly", 1762799407, 1765391407)], cancelAt: null }],
  ["subscription.upgraded", { status: "active", items: [item("small-annual", 1762799407, 1794335407)] }],
  ["subscription.cancel_scheduled", { status: "active", cancelAt: at(1765391293), endedAt: null }],
  ["subscription.canceled", { status: "canceled", endedAt: at(1762799298) }],
  ["subscription.pause_collection", { status: "paused" }],
  ["subscription.trialing", { status: "trialing", trialEnd: at(1776201677) }],
  ["subscription.incomplete", { status: "incomplete" }],
  [
    "invoice.paid.subscription_create",
    {
      status: "paid",
      reason: "subscription_start",
      amount: 2500,
      currency: "USD",
      items: [item("small-monthly", 1762799407, 1765391407)],
    },
  ],
  [
    "invoice.paid.subscription_update",
    { reason: "adjustment", amount: 22500, items: [item("small-annual", 1762799411, 1794335407)] },
  ],
  ["invoice.paid.coupon", { status: "paid", reason: "subscription_start", amount: 2250 }],
  [
    "invoice.payment_failed.data",
    {
      status: "failed",
      reason: "renewal",
      amount: 24900,
      paidAt: null,
      nextAttemptAt: at(1745552783),
      items: [item("price_1234", 1745433906, 1776969906)],
    },
  ],
])("%s translates to the right values", async (name, fact) => {
  expect(await translated("stripe", `objects/${name}`)).toMatchObject({ facts: [fact], lookups: [] });
});

test("the portal's form of a cancellation has its date too", async () => {
  const portal = { ...sample("stripe", "objects/subscription.cancel_scheduled"), cancel_at_period_end: false };
  expect((await inspectPayload("stripe", portal)).facts).toMatchObject([{ cancelAt: at(1765391293) }]);
});

test.each(["checkout.session.open.payment", "checkout.session.open.subscription", "charge.succeeded"])(
  "%s grants nothing",
  async (name) => {
    expect(await translated("stripe", `objects/${name}`)).toEqual({ facts: [], lookups: [] });
  },
);

test("a completed session is fetched for its line items", async () => {
  expect((await translated("stripe", "events/checkout.session.completed")).lookups).toEqual([
    { kind: "checkout", id: expect.stringMatching(/^cs_live_/) },
  ]);
});

test.each(["invoice.paid", "customer.subscription.updated"])("%s in an old API version fails visibly", async (name) => {
  await expect(translated("stripe", `events/${name}`)).rejects.toThrow(/API version 2020-03-02.*basil/);
});

test.each([
  [
    "objects/refund.partial_1",
    { type: "refund", status: "succeeded", amount: 1000, paymentId: "pi_3SRzqkKXBGcbgpbZ1P6QNbvc" },
  ],
  ["events/refund.created", { type: "refund", status: "succeeded", amount: 1000 }],
  ["events/charge.dispute.created", { type: "dispute", status: "inquiry", amount: 1000 }],
])("%s is a reversal, whose payment is fetched", async (file, fact) => {
  expect(await translated("stripe", file)).toMatchObject({ facts: [fact], lookups: [{ kind: "reversals" }] });
});
