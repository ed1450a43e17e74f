import { expect, test } from "vitest";
import { CARDS } from "@/simulator";
import { useWorld } from "../support/use-world";

const world = useWorld("creem");

test("a final cancellation ends access, and a late scheduled one does not restore it", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await world.simulator.dashboard.cancel(customer.email, "period_end");
  await world.simulator.dashboard.cancel(customer.email, "now");
  const events = customer.take();
  expect(events.map(({ type }) => type)).toEqual(["subscription.scheduled_cancel", "subscription.canceled"]);

  await world.deliverAll(events.toReversed());
  expect(await customer.state()).toMatchObject({ plan: "free", currentSubscription: null });
});

test("an expired period is not the end of a subscription", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly", { card: CARDS.failsLater });
  await world.simulator.advance("32d");
  await world.deliverAll(customer.take().filter(({ type }) => type === "subscription.expired"));
  expect(await customer.state()).toMatchObject({ plan: "pro", currentSubscription: { status: "past_due" } });
});
