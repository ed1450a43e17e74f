import { expect, test } from "vitest";
import { sample, translated } from "./samples";

test.each([
  ["active", "active"],
  ["paid", "active"],
  ["update", "active"],
  ["expired", "active"],
  ["scheduled_cancel", "active"],
  ["trialing", "trialing"],
  ["past_due", "past_due"],
  ["paused", "paused"],
  ["canceled", "canceled"],
])("subscription.%s is %s, and no payment by itself", async (name, status) => {
  const { object } = sample("creem", `subscription.${name}`);
  const periodEnd = object.current_period_end_date ? new Date(object.current_period_end_date) : null;
  expect(await translated("creem", `subscription.${name}`)).toMatchObject({
    facts: [
      {
        status,
        cancelAt: name === "scheduled_cancel" ? periodEnd : null,
        items: [{ priceId: object.product.id, periodEnd }],
      },
    ],
    lookups: [{ kind: "subscription", id: object.id }],
  });
});

test.each([
  ["checkout.completed", { kind: "checkout", status: "completed" }],
  ["refund.created", { type: "refund_total", amount: 1210, paymentId: "tran_5yMaWzAl3jxuGJMCOrYWwk" }],
  ["dispute.created", { type: "dispute", status: "open", amount: 1331 }],
])("%s translates to the right values", async (file, fact) => {
  expect((await translated("creem", file)).facts).toMatchObject([fact]);
});
