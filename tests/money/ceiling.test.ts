import { beforeEach, expect, test } from "vitest";
import { checkCatalog } from "@/config/check-catalog";
import { catalog } from "@/config/plans";
import { withEdit } from "../support/helpers";
import { mailTo } from "../support/jobs";
import { createTeam } from "../support/team";
import { useWorld } from "../support/use-world";

const world = useWorld();
beforeEach((context) => world.needs(context, "usage"));

const STOPPED = { code: "overage_ceiling_reached" };
const use = ({ billing }, quantity, more) => billing.recordUsage({ meter: "api-calls", quantity, ...more });
const warnings = async ({ email }) => (await mailTo(world, email)).filter(({ subject }) => subject.includes("limit"));

/** On Pro with the allowance used up, so that five calls cost a cent. */
async function beyondAllowance(amount) {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await use(customer, 50_000);
  if (amount !== undefined) expect((await customer.post("ceiling", { amount })).body.ceiling).toBe(amount);
  return customer;
}

test("a catalog that names no ceiling stops overage at ten months of its dearest price", async () => {
  const customer = await beyondAllowance();
  await expect(use(customer, 1e9)).rejects.toMatchObject(STOPPED);
  expect(await use(customer, 245_000)).toMatchObject({ costMicros: 490e6, projectedCostMicros: 490e6 });
  await expect(use(customer, 1)).rejects.toMatchObject(STOPPED);
});

test("the account's own ceiling goes before the catalog's, until it is cleared", () =>
  withEdit(catalog, { overageCeiling: 100 }, async () => {
    const customer = await beyondAllowance();
    await expect(use(customer, 501)).rejects.toMatchObject(STOPPED);
    await customer.post("ceiling", { amount: 200 });
    await use(customer, 501);
    await customer.post("ceiling", { amount: null });
    await expect(use(customer, 1)).rejects.toMatchObject(STOPPED);
    expect((await customer.state()).overage).toMatchObject({ ceiling: 100, ownCeiling: null, costMicros: 1_002_000 });
  }));

test("a catalog may lift the ceiling, and is told of one that makes no sense", async () => {
  await withEdit(catalog, { overageCeiling: "unlimited" }, async () => {
    expect((await use(await beyondAllowance(), 1e6)).costMicros).toBe(2000e6);
  });
  for (const overageCeiling of [-1, 9.5, "none"])
    expect(checkCatalog({ ...catalog, overageCeiling })).toEqual([expect.stringContaining("overageCeiling must be")]);
});

test("calls at the same moment stop at the ceiling together, with one mail at 80% and one at 100%", async () => {
  const customer = await beyondAllowance(100);
  const results = await Promise.allSettled(Array.from({ length: 20 }, () => use(customer, 50)));
  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(10).fill(STOPPED.code));
  expect((await customer.state()).overage.costMicros).toBe(1e6);
  expect(await warnings(customer)).toHaveLength(2);
});

test("the mails come at 80% and when use stops, and again in the next period", async () => {
  const customer = await beyondAllowance(1000);
  await use(customer, 3999);
  expect(await warnings(customer)).toEqual([]);
  await use(customer, 1);
  expect(await warnings(customer)).toMatchObject([{ text: expect.stringMatching(/cost \$8 .*limit of \$10/s) }]);
  await expect(use(customer, 1001, { idempotencyKey: "batch" })).rejects.toMatchObject(STOPPED);
  expect((await warnings(customer)).at(-1).subject).toContain("stopped");
  expect((await use(customer, 1000, { idempotencyKey: "batch" })).used).toBe(55_000);
  expect(await warnings(customer)).toHaveLength(2);

  await world.simulator.advance("31d");
  await customer.catchUp();
  await use(customer, 55_000);
  expect(await warnings(customer)).toHaveLength(4);
});

test("a ceiling of 0 leaves the allowance whole", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await customer.post("ceiling", { amount: 0 });
  await use(customer, 50_000);
  await expect(use(customer, 1)).rejects.toMatchObject(STOPPED);
});

test("only a manager sets the ceiling, and only to a whole amount", async () => {
  const team = await createTeam(world, 2);
  expect((await (await team.join()).post("ceiling", { amount: 1 })).status).toBe(403);
  for (const amount of [-1, 1.5, "50", "unlimited", 1e9 + 1, undefined])
    expect((await team.owner.post("ceiling", { amount })).body.error.code).toBe("invalid_input");
  expect((await team.billing.getState()).overage.ownCeiling).toBeNull();
});

test("a catalog without overage has no ceiling to show or to set", () =>
  withEdit(catalog.plans.pro, { usage: {} }, () =>
    withEdit(catalog.plans.team, { usage: {} }, async () => {
      const customer = await world.register();
      expect((await customer.state()).overage).toBeNull();
      expect((await customer.post("ceiling", { amount: 100 })).status).toBe(404);
    }),
  ));
