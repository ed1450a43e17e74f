import { expect, test } from "vitest";
import { transaction } from "@/db";
import { useWorld } from "../support/use-world";

const world = useWorld();
const resource = "projects";

async function starter() {
  const customer = await world.register();
  await customer.buy("starter-monthly");
  return customer;
}

test("50 concurrent claims on a capacity of 5 make exactly 5", async () => {
  const { billing } = await starter();
  const results = await Promise.allSettled(
    Array.from({ length: 50 }, (_, n) => billing.claimResource({ resource, name: `claim ${n}` })),
  );
  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(45).fill("limit_reached"));
  expect(await billing.listResourceClaims(resource)).toHaveLength(5);
  expect(await billing.getResourceUsage(resource)).toMatchObject({ used: 5, available: 0 });
});

test("a named claim is idempotent, and carries its metadata", async () => {
  const { billing } = await world.register();
  const claims = await Promise.all(
    [1, 2, 3].map(() => billing.claimResource({ resource, name: "a", metadata: { by: "me" } })),
  );
  expect(new Set(claims.map(({ claim }) => claim.id)).size).toBe(1);
  expect(await billing.listResourceClaims(resource)).toMatchObject([{ name: "a", metadata: { by: "me" } }]);
  expect((await billing.releaseResource({ resource, name: "a" })).released).toBe(1);
  expect((await billing.releaseResource({ resource, name: "a" })).released).toBe(0);
});

test("anonymous claims go by quantity, and are released oldest first", async () => {
  const { billing } = await starter();
  await billing.claimResource({ resource, name: "kept" });
  for (const batch of [1, 2]) await billing.claimResource({ resource, quantity: 2, metadata: { batch } });
  await expect(billing.claimResource({ resource, quantity: 0.5 })).rejects.toMatchObject({ code: "invalid_input" });
  await billing.releaseResource({ resource, quantity: 3 });
  expect(await billing.listResourceClaims(resource)).toMatchObject([
    { name: "kept" },
    { quantity: 1, metadata: { batch: 2 } },
  ]);
});

test("a claim is undone with the caller's transaction", async () => {
  const { billing } = await world.register();
  const failing = transaction(async (tx) => {
    await billing.claimResource({ resource, tx });
    throw new Error("Something else failed.");
  });
  await expect(failing).rejects.toThrow("Something else");
  expect((await billing.getResourceUsage(resource)).used).toBe(0);
});

test("a downgrade below current use is refused with what to release", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await customer.billing.claimResource({ resource, quantity: 7 });
  const { status, body } = await customer.post("adjust", { priceSlug: "starter-monthly" });
  expect([status, body.error]).toEqual([409, { code: "over_limit", message: expect.stringContaining("2 projects") }]);
  await customer.billing.releaseResource({ resource, quantity: 2 });
  expect((await customer.post("adjust", { priceSlug: "starter-monthly" })).body.status).toBe("scheduled");
});

test("when capacity falls anyway, nothing is deleted and new claims are refused", async (context) => {
  world.needs(context, "cancelNow");
  const { billing } = await starter();
  for (const name of ["a", "b", "c"]) await billing.claimResource({ resource, name });
  await billing.cancelSubscription({ when: "now" });
  expect(await billing.listResourceClaims(resource)).toHaveLength(3);
  expect(await billing.getResourceUsage(resource)).toMatchObject({ used: 3, capacity: 1, excess: 2 });
  await expect(billing.claimResource({ resource, name: "d" })).rejects.toMatchObject({ code: "limit_reached" });
});
