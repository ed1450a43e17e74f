import { expect, test } from "vitest";
import { translated } from "./samples";

test.each([
  [
    "01_initial_purchase",
    { amount: 499, currency: "USD", reason: "subscription_start", items: [{ periodEnd: new Date(1659331174000) }] },
  ],
  ["02_renewal", { status: "paid", reason: "renewal" }],
  ["05_non_renewing_purchase", { amount: 3299, currency: "CAD", reason: "purchase", subscriptionId: null }],
  ["09_cancellation_refund", { type: "refund", amount: 999, paymentId: "app_store:100000000000000" }],
])("%s translates to the right values", async (file, fact) => {
  expect((await translated("revenuecat", file)).facts).toMatchObject([fact]);
});

test.each([
  "03_cancellation_unsubscribe",
  "04_uncancellation",
  "06_subscription_paused",
  "07_billing_issue",
  "08_transfer",
  "10_product_change",
  "11_initial_purchase_trial",
  "12_cancellation_trial",
  "13_expiration",
  "14_subscription_extended",
])("%s is no money, and has its customers read", async (file) => {
  const { facts, lookups } = await translated("revenuecat", file);
  expect([facts, lookups.length]).toEqual([[], file === "08_transfer" ? 2 : 1]);
});
