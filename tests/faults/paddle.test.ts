import { expect, test } from "vitest";
import { seeded } from "@/scripts/lib/random";
import { useWorld } from "../support/use-world";
import { burst, startInstance } from "./support";

const world = useWorld("paddle");

test("1,000 events for one account at once are each applied once, and the newest wins", async () => {
  const customer = await world.register();
  const paid = await customer.pay("team-monthly");
  await world.deliverAll(paid);
  const sample = paid.findLast(({ type }) => type.startsWith("subscription."));
  const events = Array.from({ length: 1000 }, (_, index) => {
    const event = JSON.parse(sample.body);
    const time = new Date(+world.simulator.now() + (index + 1) * 1000).toISOString();
    Object.assign(event, { event_id: `evt_burst_${index}`, event_type: "subscription.updated", occurred_at: time });
    event.data.updated_at = time;
    event.data.items[0].quantity = index === 999 ? 7 : 1 + (index % 5);
    return world.simulator.signed({ ...sample, eventId: event.event_id, body: JSON.stringify(event) });
  });
  const { url } = await startInstance();
  const { retries } = await burst(seeded(2).shuffled(events), () => url, { atOnce: 1000 });
  console.log(`1,000 events at once took ${retries} retries.`);

  const stored = (await customer.events()).filter(({ eventId }) => eventId.startsWith("evt_burst_"));
  expect(stored.filter(({ status }) => status === "processed")).toHaveLength(1000);
  expect((await customer.state()).limits.seats).toBe(7);
});
