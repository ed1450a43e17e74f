import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { billingIn } from "@/lib/billing";
import * as guards from "@/lib/guards";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();

test("each guard names what is missing, until it is bought", async () => {
  const { accountId, buy } = await world.register();
  const needs = async (ahead = 0) => {
    const asker = { billing: billingIn({ accountId, team: null, role: "member", ahead }) };
    const checks = [
      guards.requireFeature(asker, "export"),
      guards.requireSubscription(asker),
      guards.requirePurchase(asker, "lifetime"),
      guards.requireTier(asker, "pro"),
      guards.requireCredits(asker, 5),
      guards.requireSeat(asker),
    ];
    return (await Promise.all(checks.map(guards.missing))).flatMap((need) => need?.kind ?? []);
  };

  expect(await needs()).toEqual(["feature", "subscription", "purchase", "tier", "credits"]);
  await buy("starter-monthly");
  expect(await needs()).toEqual(["feature", "purchase", "tier"]);
  await buy("lifetime");
  expect(await needs()).toEqual([]);
  expect(await needs(1)).toEqual(Array(6).fill("seat"));
});

test("use is counted once for each key, and starts again each month", async () => {
  const { billing } = await world.register();
  await Promise.all([1, 2].map(() => billing.recordUsage({ meter: "api-calls", quantity: 50, idempotencyKey: "k" })));
  await expect(billing.recordUsage({ meter: "api-calls" })).rejects.toMatchObject({ code: "usage_exhausted" });
  await world.simulator.advance("31d");
  expect((await billing.recordUsage({ meter: "api-calls" })).used).toBe(1);
});

test("each unit of overage costs what its own tier does, also below a cent", (context) => {
  world.needs(context, "usage");
  const usage = { "api-calls": { included: 10, overage: [{ upTo: 100, micros: 1500 }, { micros: 7 }] } };
  return withEdit(catalog.plans.pro, { usage }, async () => {
    const { billing, buy } = await world.register();
    await buy("pro-monthly");
    // The free plan's 50 are included as well.
    for (const quantity of [60, 120, 20]) await billing.recordUsage({ meter: "api-calls", quantity });
    const { costMicros, projectedCostMicros } = await billing.checkUsageBalance("api-calls");
    expect(costMicros).toBe(100 * 1500 + 50 * 7);
    expect(projectedCostMicros).toBeGreaterThan(costMicros);
  });
});
