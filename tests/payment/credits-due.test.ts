import * as fc from "fast-check";
import { expect, test } from "vitest";
import { creditsDue } from "@/payment/rules/credits-due";
import { monthsOf } from "@/payment/rules/months";

const day = (text) => new Date(`${text}T00:00:00Z`);
const DAY = 86_400_000;

function payment(id, reason, credits, periodStart, periodEnd) {
  return {
    id,
    providerId: id,
    provider: "stripe",
    subscriptionId: "sub",
    status: "paid",
    amount: 100,
    reason,
    credits,
    periodStart,
    periodEnd,
  };
}
const total = (payments, now, subscriptions = []) =>
  creditsDue({ payments, subscriptions, reversals: [] }, now).grants.reduce((sum, { amount }) => sum + amount, 0);

test("an upgrade halfway through a month tops up half the difference", () => {
  const payments = [
    payment("a", "subscription_start", 200, day("2027-04-01"), day("2027-05-01")),
    payment("b", "adjustment", 1000, day("2027-04-16"), day("2027-05-01")),
  ];
  expect(total(payments, day("2027-04-16"))).toBe(600);
});

test("so does one in a month that began on 31 January", () => {
  const payments = [
    payment("a", "subscription_start", 200, day("2027-01-31"), day("2027-02-28")),
    payment("b", "adjustment", 1000, day("2027-02-14"), day("2027-02-28")),
  ];
  expect(total(payments, day("2027-02-14"))).toBe(600);
});

test("a yearly plan stops granting when its subscription ends", () => {
  const payments = [payment("a", "subscription_start", 100, day("2027-01-31"), day("2028-01-31"))];
  expect(total(payments, day("2029-01-01"))).toBe(1200);
  expect(
    total(payments, day("2029-01-01"), [{ provider: "stripe", providerId: "sub", endedAt: day("2027-03-01") }]),
  ).toBe(200);
});

test("any paid month is one whole month, and any year twelve", () => {
  const starts = fc.date({ min: day("2026-01-01"), max: day("2033-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(starts, fc.integer({ min: 28, max: 31 }), fc.integer({ min: 365, max: 366 }), (start, month, year) => {
      for (const [days, count] of [
        [month, 1],
        [year, 12],
      ]) {
        const months = monthsOf(start, new Date(+start + days * DAY), false);
        expect(months.map(({ start, end, length }) => (end - start) / length)).toEqual(Array(count).fill(1));
      }
    }),
    { seed: 1 },
  );
});

test("no sequence of plan changes earns more than the best plan alone, in whatever order it is stored", () => {
  const [start, end] = [day("2027-03-01"), day("2027-04-01")];
  const changes = fc.array(fc.record({ hour: fc.nat(31 * 24 - 1), credits: fc.constantFrom(200, 1000, 2000) }), {
    maxLength: 12,
  });
  fc.assert(
    fc.property(changes, (list) => {
      const payments = [
        payment("first", "subscription_start", 200, start, end),
        ...list.map(({ hour, credits }, index) =>
          payment(`p${index}`, "adjustment", credits, new Date(+start + hour * 3_600_000), end),
        ),
      ];
      const earned = total(payments, end);
      // Each grant is rounded by itself.
      expect(earned).toBeLessThanOrEqual(Math.max(...payments.map(({ credits }) => credits)) + 1);
      expect(total(payments.toReversed(), end)).toBe(earned);
    }),
    { seed: 2 },
  );
});
