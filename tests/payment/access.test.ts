import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { CARDS } from "@/simulator";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();

async function pass(customer, duration) {
  await world.simulator.advance(duration);
  await customer.catchUp();
  return customer.state();
}

test("a yearly plan grants its credits month by month", async () => {
  const customer = await world.register();
  await customer.buy("pro-yearly");

  expect((await customer.state()).credits.balance).toBe(1000);
  expect((await pass(customer, "65d")).credits.balance).toBe(3000);
});

test("a failed renewal keeps access through the grace period, loses it after, and regains it with the payment", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly", { card: CARDS.failsLater });
  const due = new Date((await customer.state()).currentSubscription.currentPeriodEnd);

  expect(await pass(customer, due - world.simulator.now() + 1000)).toMatchObject({
    plan: "pro",
    credits: { balance: 1000 },
    currentSubscription: { status: "past_due", graceEndsAt: new Date(+due + 7 * 86_400_000).toISOString() },
  });
  expect(await pass(customer, "7d")).toMatchObject({
    plan: "free",
    features: [],
    currentSubscription: { status: "past_due" },
  });

  await world.simulator.setCard(customer.email, CARDS.pays);
  // On Stripe, the invoice's event alone is enough.
  await world.deliverAll(customer.take().filter(({ type }) => world.provider !== "stripe" || type === "invoice.paid"));
  expect(await customer.state()).toMatchObject({
    plan: "pro",
    credits: { balance: 2000 },
    currentSubscription: { status: "active" },
  });
});

test("a cancellation in the portal shows its date, and ends access then even if the last event is lost", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await world.simulator.dashboard.cancel(customer.email, "period_end");
  const { plan, currentSubscription } = await pass(customer, "1d");
  expect([plan, currentSubscription.cancelAtPeriodEnd, currentSubscription.cancelAt]).toEqual([
    "pro",
    true,
    currentSubscription.currentPeriodEnd,
  ]);

  await world.simulator.advance("31d");
  expect(await customer.state()).toMatchObject({ plan: "free", currentSubscription: null });
});

test("a trial gives access but no credits, and an account gets one", async () => {
  const customer = await world.register();
  await customer.buy("team-monthly");
  expect(await customer.state()).toMatchObject({
    plan: "team",
    credits: { balance: 0 },
    currentSubscription: { status: "trialing" },
  });

  await world.simulator.dashboard.cancel(customer.email, "now");
  await customer.catchUp();
  await customer.buy("team-yearly");
  expect(await customer.state()).toMatchObject({
    credits: { balance: 2000 },
    currentSubscription: { status: "active", trialEnd: null },
  });
});

test("an edit to a plan's features reaches existing subscribers, and an edit to its credits rewrites no history", async () => {
  const customer = await world.register();
  await customer.buy("starter-monthly");
  expect(await customer.billing.checkFeatureAccess("export")).toBe(false);

  await withEdit(catalog.plans.starter, { features: ["export"], monthlyCredits: 5 }, async () => {
    expect(await customer.state()).toMatchObject({ features: ["export"], credits: { balance: 200 } });
  });
});
