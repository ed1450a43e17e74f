import { expect, test } from "vitest";
import { findEvent, replayEvent } from "@/payment";
import { CARDS } from "@/simulator";
import { withEnv } from "../support/helpers";
import { ofType } from "../support/stripe-events";
import { useWorld } from "../support/use-world";

const world = useWorld("stripe");

async function pass(customer, duration) {
  await world.simulator.advance(duration);
  await customer.catchUp();
  return customer.state();
}

test("a renewal's credits come with its payment, not with the new period", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await world.simulator.advance("31d");
  const events = customer.take();

  await world.deliver(ofType(events, "customer.subscription.updated"));
  expect(await customer.state()).toMatchObject({
    credits: { balance: 1000 },
    currentSubscription: { currentPeriodEnd: "2027-03-20T10:00:00.000Z" },
  });
  await world.deliverAll(events);
  expect((await customer.state()).credits.balance).toBe(2000);
});

test("a bank debit that bounces gives no free period, though the provider calls the subscription active", async () => {
  const customer = await world.register();
  await customer.buy("pro-yearly", { card: CARDS.bankFails });

  expect(await pass(customer, "4d")).toMatchObject({
    credits: { balance: 0 },
    currentSubscription: { status: "past_due" },
  });
  expect(customer.books().subscriptions).toMatchObject([{ status: "active" }]);
  expect((await pass(customer, "4d")).plan).toBe("free");
});

test("a test event that live keys ignored cannot be replayed", async () => {
  const [event] = await (await world.register()).pay("credits-1000");
  await withEnv({ STRIPE_SECRET_KEY: "sk_live_x" }, () => world.deliver(event));
  await expect(replayEvent(await findEvent(event.eventId))).rejects.toMatchObject({ code: "not_replayable" });
});
