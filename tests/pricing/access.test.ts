import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { apiKeys } from "@/db/schema";
import { createApiKey, listApiKeys, revokeApiKey } from "@/lib/api-keys";
import { billingIn } from "@/lib/billing";
import * as guards from "@/lib/guards";
import { call } from "../support/customer";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();
const get = (key) => call(world, "/api/v1/projects", { headers: key && { authorization: `Bearer ${key}` } });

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

test("an API key is stored as a hash, limited by the plan, and stops when it is revoked", async () => {
  const { billing, accountId } = await world.register();
  const { key } = await createApiKey(billing, "CI");
  expect(JSON.stringify(await db.select().from(apiKeys))).not.toContain(key.slice(4, -4));
  await expect(createApiKey(billing, "More")).rejects.toMatchObject({ code: "limit_reached" });
  expect((await get(key)).body.usage).toMatchObject({ used: 1, remaining: 49 });

  await revokeApiKey(accountId, (await listApiKeys(accountId))[0].id);
  for (const answer of [await get(key), await get()])
    expect([answer.status, answer.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
});

test("the metered route answers 402 beyond the allowance, and 429 beyond the rate", async () => {
  const { key } = await createApiKey((await world.register()).billing, "CI");
  const answers = Object.groupBy(await Promise.all(Array(65).fill(key).map(get)), ({ status }) => status);

  expect([200, 402, 429].map((status) => answers[status].length)).toEqual([50, 10, 5]);
  expect(answers[402][0].body.error).toMatchObject({ code: "usage_exhausted", need: { meter: "api-calls" } });
  expect(Number(answers[429][0].headers.get("retry-after"))).toBeGreaterThan(0);
});

test("use is counted once for each key, and starts again each month", async () => {
  const { billing } = await world.register();
  await Promise.all([1, 2].map(() => billing.recordUsage({ meter: "api-calls", quantity: 50, idempotencyKey: "k" })));
  await expect(billing.recordUsage({ meter: "api-calls" })).rejects.toMatchObject({ code: "usage_exhausted" });
  await world.simulator.advance("31d");
  expect((await billing.recordUsage({ meter: "api-calls" })).used).toBe(1);
});

test("each unit of overage costs what its own tier does, also below a cent", () => {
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
