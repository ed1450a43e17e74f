import { expect, test } from "vitest";
import { inspectPayload } from "@/payment";
import { sample, translated } from "./samples";

const seats = (periodStart, periodEnd) => ({
  priceId: "pri_01gsz8x8sawmvhz1pv30nge1ke",
  quantity: 10,
  periodStart,
  periodEnd,
});
const first = seats(new Date("2024-04-12T10:18:47.635Z"), new Date("2024-05-12T10:18:47.635Z"));

test.each([
  ["subscription.created", { status: "active", owner: { checkoutId: "txn_01hv8wptq8987qeep44cyrewp9" } }, first],
  [
    "subscription.activated",
    { status: "active", asOf: { from: 1712917129658605, to: 1712917129658605 } },
    { ...first, unitAmount: 3000 },
  ],
  ["subscription.updated", { status: "active" }, { periodEnd: new Date("2024-05-12T10:37:59.556Z") }],
  ["subscription.trialing", { status: "trialing", trialEnd: new Date("2024-04-26T11:30:29.637Z") }, { quantity: 10 }],
  ["subscription.past_due", { status: "past_due" }, { periodEnd: new Date("2024-06-12T10:18:47.635Z") }],
  ["subscription.paused", { status: "paused", pauseAt: new Date("2024-04-12T12:43:43.214Z") }, { periodEnd: null }],
  ["subscription.resumed", { status: "active", pauseAt: null }, { periodEnd: new Date("2024-05-12T12:44:51.270Z") }],
  ["subscription.canceled", { status: "canceled", endedAt: new Date("2024-04-12T11:24:54.868Z") }, { periodEnd: null }],
  ["transaction.paid", { status: "pending", amount: 65215, subscriptionId: null }, { quantity: 10 }],
  [
    "transaction.completed",
    { status: "paid", reason: "subscription_start", amount: 65215, tax: 5315, currency: "USD" },
    first,
  ],
  [
    "transaction.past_due",
    { status: "failed", reason: "renewal", amount: 43549, tax: 3549 },
    { periodEnd: new Date("2024-06-12T10:18:47.635Z") },
  ],
])("%s translates to the right values", async (name, values, item) => {
  const fact = (await translated("paddle", `events/${name}`)).facts.at(-1);
  expect(fact).toMatchObject(values);
  expect(fact.items[0]).toMatchObject(item);
});

test.each([
  "events/transaction.ready",
  "events/transaction.payment_failed",
  "api/transaction.create",
  "api/transaction.payment_method_change",
])("%s is no payment", async (file) => expect((await translated("paddle", file)).facts).toEqual([]));

test("a refund counts from its approval, and credits are no refunds", async () => {
  const event = sample("paddle", "events/adjustment.updated");
  const pending = { type: "refund", status: "pending", amount: 100, paymentId: "txn_01hvcc93znj3mpqt1tenkjb04y" };
  expect((await translated("paddle", "events/adjustment.created")).facts).toMatchObject([pending]);
  expect(
    (await inspectPayload("paddle", { ...event, data: { ...event.data, status: "approved" } })).facts,
  ).toMatchObject([{ status: "succeeded" }]);
  expect((await translated("paddle", "api/adjustments.list")).facts).toMatchObject([{ type: "refund", amount: 100 }]);
});

test("a scheduled pause has its date", async () => {
  const { effective_at } = sample("paddle", "api/subscription.pause_scheduled").data.scheduled_change;
  expect((await translated("paddle", "api/subscription.pause_scheduled")).facts).toMatchObject([
    { status: "active", pauseAt: new Date(effective_at) },
  ]);
});

test("a failed renewal is pending, then failed, and a completed one stays paid", async () => {
  const { facts } = await translated("paddle", "api/events.list");
  const statuses = facts.filter(({ kind }) => kind === "payment").map(({ status }) => status);
  expect(statuses.toReversed()).toEqual(["paid", "paid", "pending", "pending", "failed", "failed", "failed"]);
});
