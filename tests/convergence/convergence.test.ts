import { expect, test } from "vitest";
import { capabilitiesOf, providerNames } from "@/payment";
import { converge } from "./run";

test.each(providerNames())("random histories on %s end the same under any delivery", async (provider) => {
  const report = await converge({ provider, histories: 12 });

  expect(report.differing).toEqual([]);
  expect(report.steps.subscribe).toBeGreaterThan(6);
  expect(report.repaired > 0).toBe(capabilitiesOf(provider).includes("reconcile"));
});
