import { expect, test } from "vitest";
import { itemise } from "@/payment/providers/itemise";
import { translated } from "./samples";

const factsOf = async (file) => (await translated("lemonsqueezy", file)).facts;

test.each([
  [
    "order_created",
    [{ id: "order:2925880", amount: 1999, currency: "EUR", oneTimeOnly: true, items: [{ priceId: "394420" }] }],
  ],
  [
    "subscription_created",
    [{ id: "421953", status: "active", items: [{ periodEnd: new Date("2025-06-19T14:08:09Z") }] }],
  ],
  ["subscription_updated", [{ id: "421953", asOf: { from: 1718806094000000 } }]],
  ["subscription_payment_success", [{ id: "invoice:1134198", subscriptionId: "421953", amount: 1999, status: "paid" }]],
  [
    "subscription_payment_refunded",
    [
      { status: "paid", amount: 999 },
      { type: "refund_total", amount: 999, paymentId: "invoice:1" },
    ],
  ],
])("%s translates to the right values", async (file, facts) => {
  expect(await factsOf(file)).toMatchObject(facts);
});

test("the captured invoice gets its subscription's variant and period", async () => {
  const [[subscription], [payment]] = [
    await factsOf("subscription_created"),
    await factsOf("subscription_payment_success"),
  ];
  const offers = [{ priceId: "394420", amount: 1999, interval: "year" }];
  expect(itemise(subscription, [{ payment, subtotal: 1999, prorated: false }], offers)[1]).toMatchObject({
    reason: "subscription_start",
    items: [{ priceId: "394420", periodEnd: subscription.items[0].periodEnd }],
  });
});
