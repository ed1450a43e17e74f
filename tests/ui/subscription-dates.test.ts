import { expect, test } from "vitest";
import { nextDate, trialDaysLeft } from "@/components/billing/subscription-dates";

const active = {
  status: "active",
  cancelAtPeriodEnd: false,
  cancelAt: null,
  trialEnd: null,
  currentPeriodEnd: "2027-02-01T00:00:00Z",
};
const trialing = { ...active, status: "trialing", trialEnd: "2027-01-15T00:00:00Z" };

test("trial days round up and never go below zero", () => {
  expect(trialDaysLeft(trialing, "2027-01-01T00:00:05Z")).toBe(14);
  expect(trialDaysLeft(trialing, "2027-01-17T00:00:00Z")).toBe(0);
  expect(trialDaysLeft({ ...trialing, status: "active" }, "2027-01-01T00:00:00Z")).toBeNull();
});

test("a payment is announced only when one will be taken", () => {
  expect(nextDate(active)).toEqual({ kind: "renews", date: active.currentPeriodEnd });
  expect(nextDate(trialing)).toEqual({ kind: "firstPayment", date: trialing.trialEnd });
  expect(nextDate({ ...trialing, cancelAtPeriodEnd: true, cancelAt: "2027-01-10T00:00:00Z" })).toEqual({
    kind: "ends",
    date: "2027-01-10T00:00:00Z",
  });
  expect(nextDate({ ...active, status: "paused" })).toBeNull();
});
