import { expect, test } from "vitest";
import { trialDaysLeft } from "@/components/billing/subscription-dates";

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
