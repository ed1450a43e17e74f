import { expect, test } from "vitest";
import { db, transaction } from "@/db";
import { useWorld } from "../support/use-world";

const world = useWorld("paddle");
const waiting = async () =>
  (await db.execute("select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"))
    .rowCount;

test("two deliveries of a refund do not deadlock when its payment arrives between them", async () => {
  const customer = await world.register();
  const paid = await customer.pay("credits-1000");
  await world.simulator.refund(customer.email);
  const refund = customer.take().at(-1);
  // Holds a delivery of the refund just after it has written its event.
  await db.execute(`
    create function gate() returns trigger language plpgsql as 'begin perform pg_advisory_xact_lock_shared(1); return null; end';
    create trigger gate after insert on webhook_events for each row when (new.type like 'adjustment.%') execute function gate()`);

  const deliveries = await transaction(async (tx) => {
    await tx.execute("select pg_advisory_xact_lock(1)");
    const first = world.deliver(refund);
    await expect.poll(waiting, { timeout: 20_000 }).toBe(1);
    await world.deliverAll(paid);
    const second = world.deliver(refund);
    await expect.poll(waiting, { timeout: 20_000 }).toBe(2);
    return [first, second];
  });

  expect(await Promise.all(deliveries)).toMatchObject([{ code: 200 }, { code: 200 }]);
  expect((await customer.state()).credits.balance).toBe(0);
});
