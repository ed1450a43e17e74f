import { expect, test } from "vitest";
import { call } from "../support/customer";
import { useWorld } from "../support/use-world";

const world = useWorld();

test("the export needs a session", async () => {
  const { status, body } = await call(world, "/api/export/payments");
  expect([status, body.error.code]).toEqual([401, "unauthorized"]);
});

test("the paid feature is guarded on the server", async () => {
  const customer = await world.register();
  expect((await customer.call("/api/export/payments")).status).toBe(402);
  await customer.buy("pro-monthly");
  const [{ tax }] = customer.books().payments;
  expect((await customer.call("/api/export/payments")).body).toContain(
    `pro-monthly,paid,${(2900 + tax) / 100},${tax / 100},USD`,
  );
});
